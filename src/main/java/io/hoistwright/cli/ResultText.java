package io.hoistwright.cli;

import io.hoistwright.formula.Numbers;
import io.hoistwright.selection.brief.Brief;
import io.hoistwright.selection.result.Alternatives;
import io.hoistwright.selection.result.CheckResult;
import io.hoistwright.selection.result.ChosenPart;
import io.hoistwright.selection.result.Outcome;
import io.hoistwright.selection.result.Remark;
import io.hoistwright.selection.result.Result;
import io.hoistwright.selection.result.Status;
import io.hoistwright.selection.result.Trace;
import io.hoistwright.selection.result.Verdict;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A result as an engineer wants it on one screen. */
final class ResultText {
    static final int DIGITS = 4;
    private static final int BAR = 10;

    private final Result result;
    private final Trace trace;
    private final Screen screen = new Screen();

    private ResultText(Result result) {
        this.result = result;
        this.trace = result.trace();
    }

    static String of(Outcome outcome) {
        String stages = outcome.stages().stream()
                .map(stage -> new ResultText(stage).write())
                .collect(Collectors.joining("\n\n"));
        if (outcome.stages().size() == 1 && outcome.notRun().isEmpty()) {
            return stages;
        }
        Screen end = new Screen();
        end.heading("All stages: " + outcome.status().name());
        end.table(Stream.concat(
                        outcome.stages().stream().map(stage -> List.of(stage.name(), verdict(stage))),
                        outcome.notRun().stream()
                                .map(stage -> List.of(stage, "Not run, for lack of a design to build on.")))
                .toList());
        return stages + "\n" + end;
    }

    private String write() {
        header();
        if (result.status() != Status.PASS) {
            screen.section(
                    result.status() == Status.INFEASIBLE ? "What blocks, in the nearest design" : "What fails",
                    trace.failures().stream()
                            .map(check -> failure(check, result))
                            .toList());
        }
        if (result.status() == Status.INFEASIBLE) {
            List<String> remedies = result.remedies().stream().map(this::remedy).toList();
            screen.section(
                    "Changes to the brief that pass",
                    remedies.isEmpty() ? List.of("None of those that the rulebook tries.") : remedies);
        }
        parts();
        summary();
        checks();
        screen.section(
                "Warnings",
                result.warnings().stream()
                        .map(remark -> remark.message().text())
                        .toList());
        screen.section(
                "Deviations from the norm",
                result.deviations().stream()
                        .map(remark -> remark.message().text())
                        .toList());
        screen.section("Assumptions", assumptions());
        screen.section(
                "Next best",
                result.alternatives().designs().stream()
                        .limit(3)
                        .map(this::otherDesign)
                        .toList());
        return screen.toString();
    }

    private void header() {
        Brief brief = result.request().brief();
        String name =
                brief.rulebook() + " / " + brief.calculation() + ", release " + Screen.shortHash(result.release());
        screen.line(brief.title().isEmpty() ? name : brief.title() + " (" + name + ")");
        Map<String, String> typed = new LinkedHashMap<>(brief.inputs());
        typed.keySet().removeAll(result.request().fed().keySet());
        if (!typed.isEmpty()) {
            screen.wrapped("", assignments(typed));
        }
        screen.heading(verdict(result));
    }

    static String verdict(Result result) {
        String objective = result.objective()
                .filter(value -> !value.isMissing())
                .map(value ->
                        " " + value.node().label() + ": " + value.node().unit().pretty(value.value(), DIGITS) + ".")
                .orElse("");
        return switch (result.status()) {
            case PASS -> "PASS. Every blocking check passes." + objective;
            case FAIL -> "FAIL. This design does not pass. Do not build it.";
            case INCOMPLETE -> "INCOMPLETE. A blocking check could not be made, for lack of a figure.";
            case INFEASIBLE ->
                "INFEASIBLE. No combination of parts passes. The nearest design is shown; do not build it.";
        };
    }

    private static String assignments(Map<String, String> inputs) {
        return inputs.entrySet().stream()
                .map(input -> input.getKey() + " = " + input.getValue())
                .collect(Collectors.joining(", "));
    }

    static String failure(CheckResult check, Result result) {
        return check.verdict() == Verdict.UNKNOWN
                ? check.node().label() + " (" + check.id() + ") cannot be checked, for lack of "
                        + String.join(", ", check.missing())
                : check.node().label() + " (" + check.id() + "): "
                        + check.figures().comparison() + ", "
                        + check.citation().clauseIn(result.request().rulebook().name());
    }

    private String remedy(Result.Remedy remedy) {
        return assignments(remedy.inputs())
                + result.objective()
                        .filter(value -> Double.isFinite(remedy.objective()))
                        .map(value -> "  (" + value.node().unit().pretty(remedy.objective(), DIGITS) + ")")
                        .orElse("");
    }

    private void parts() {
        if (!trace.parts().isEmpty()) {
            screen.heading(result.status() == Status.INFEASIBLE ? "Parts of the nearest design" : "Parts");
            screen.table(trace.parts().values().stream()
                    .map(part -> List.of(part.slot().name(), part.designation(), part.pinned() ? "pinned" : ""))
                    .toList());
        }
    }

    private void summary() {
        List<String> figures = result.summary().stream()
                .map(value -> value.node().label() + ": " + value.node().unit().pretty(value.value(), DIGITS))
                .toList();
        if (!figures.isEmpty()) {
            screen.heading("Figures");
            screen.table(IntStream.range(0, (figures.size() + 1) / 2)
                    .mapToObj(row -> figures.subList(2 * row, Math.min(2 * row + 2, figures.size())))
                    .toList());
        }
    }

    /** Two columns, so that all the checks fit on the screen. Those that do not pass have their figures elsewhere. */
    private void checks() {
        List<CheckResult> shown =
                trace.checks().values().stream().filter(CheckResult::blocking).toList();
        if (shown.isEmpty()) {
            return;
        }
        screen.heading("Checks, with utilisation");
        int rows = (shown.size() + 1) / 2;
        screen.table(IntStream.range(0, rows)
                .mapToObj(row -> Stream.of(row, row + rows)
                        .filter(index -> index < shown.size())
                        .flatMap(index -> Stream.of(shown.get(index).id(), utilisation(shown.get(index))))
                        .toList())
                .toList());
    }

    static String utilisation(CheckResult check) {
        CheckResult.Figures figures = check.figures();
        if (check.verdict() == Verdict.UNKNOWN) {
            return "UNKNOWN";
        }
        String mark = check.verdict() == Verdict.PASS ? "" : check.blocking() ? " FAIL" : " WARNING";
        if (figures.mustBeEqual()) {
            return check.verdict() == Verdict.PASS ? "equal" : "unequal" + mark;
        }
        int filled = (int) Math.min(BAR, Math.round(figures.utilisation() * BAR));
        String percent = figures.percent() > 999 ? ">999" : Numbers.format(figures.percent(), DIGITS);
        return "█".repeat(filled) + "·".repeat(BAR - filled) + " ".repeat(5 - percent.length()) + percent + " %" + mark;
    }

    /** Inputs that were assumed for the same reason share a line. */
    private List<String> assumptions() {
        Map<String, List<String>> byReason = new LinkedHashMap<>();
        List<String> others = new ArrayList<>();
        for (Remark remark : result.assumptions()) {
            String text = remark.message().text();
            if (text.startsWith(remark.id() + " = ") && text.contains(": ")) {
                int colon = text.indexOf(": ");
                byReason.computeIfAbsent(text.substring(colon), reason -> new ArrayList<>())
                        .add(text.substring(0, colon));
            } else {
                others.add(text);
            }
        }
        return Stream.concat(
                        byReason.entrySet().stream().map(line -> String.join(", ", line.getValue()) + line.getKey()),
                        others.stream())
                .toList();
    }

    private String otherDesign(Alternatives.OtherDesign design) {
        String parts =
                design.changedParts().stream().map(ChosenPart::designation).collect(Collectors.joining("; "));
        return result.objective()
                        .filter(best -> Double.isFinite(design.objective() - best.value()))
                        .map(best -> "+" + best.node().unit().pretty(design.objective() - best.value(), 3) + " with ")
                        .orElse("With ")
                + parts;
    }
}
