package io.hoistwright.note;

import static java.util.Objects.requireNonNull;

import io.hoistwright.formula.Unit;
import io.hoistwright.formula.Units;
import io.hoistwright.note.document.Block;
import io.hoistwright.note.document.Block.Run;
import io.hoistwright.note.document.Block.Tone;
import io.hoistwright.note.draw.Illustration;
import io.hoistwright.rulebook.Calculation;
import io.hoistwright.rulebook.Input;
import io.hoistwright.rulebook.Node;
import io.hoistwright.rulebook.Wording;
import io.hoistwright.selection.result.Alternatives;
import io.hoistwright.selection.result.CheckResult;
import io.hoistwright.selection.result.ChosenPart;
import io.hoistwright.selection.result.Citation;
import io.hoistwright.selection.result.Equations;
import io.hoistwright.selection.result.Remark;
import io.hoistwright.selection.result.Result;
import io.hoistwright.selection.result.TracedValue;
import io.hoistwright.selection.result.Verdict;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** One calculation in a note: what went in, a summary, every step, and then what an engineer should know before signing. */
record Chapter(Manuscript note, Result result, int level) {
    private Calculation calculation() {
        return result.request().calculation();
    }

    void write() {
        List<Illustration> drawings = Illustration.of(result, note.notation().language());
        List<ReadingOrder.Section> sections = ReadingOrder.of(result);
        inputs();
        drawings.stream()
                .filter(drawing -> sections.stream().noneMatch(section -> follows(drawing, section)))
                .forEach(note::figure);
        summary();
        Steps steps = new Steps(note, result);
        for (ReadingOrder.Section section : sections) {
            note.heading(
                    level,
                    note.t(calculation().wording().label("section", section.name())),
                    section.equals(sections.get(0)));
            section.items().forEach(steps::write);
            drawings.stream().filter(drawing -> follows(drawing, section)).forEach(note::figure);
        }
        rivals();
        reservations();
    }

    private static boolean follows(Illustration drawing, ReadingOrder.Section section) {
        return drawing.sketch().drawing().section().equals(section.name());
    }

    private void inputs() {
        note.heading(level, note.t("Inputs and assumptions"), level == 1);
        Wording wording = calculation().wording();
        Equations equations = Equations.of(result, note.notation());
        Map<String, String> given = result.request().brief().inputs();
        note.table(
                "",
                List.of(note.t("Input"), note.t("Symbol"), note.t("Value"), note.t("Basis")),
                List.of(0.42, 0.12, 0.28, 0.18),
                result.trace().inputs().entrySet().stream().map(input -> {
                    Node node = calculation().nodes().findValue(input.getKey()).orElseThrow();
                    boolean isFed = result.request().fed().containsKey(node.id());
                    boolean isGiven = !isFed && !Input.isAuto(given.getOrDefault(node.id(), Input.AUTO));
                    return List.of(
                            Run.of(note.t(node.label())),
                            node.symbol().isEmpty() ? Run.of("") : Run.of(equations.symbol(node), Tone.PLAIN),
                            Run.of(note.t(wording.given(
                                            node.id(),
                                            isGiven
                                                    ? input.getValue()
                                                    : calculation()
                                                            .input(node.id())
                                                            .rounded(input.getValue())))
                                    + asWeight(node)),
                            Run.of(isGiven ? note.t("given") : isFed ? note.t("calculated") : note.t("assumed")));
                }));
        note.list(note.t("Assumptions"), result.assumptions().stream().map(remark -> note.t(remark.message())));
    }

    /** A force that was given as a mass goes on as a force. */
    private String asWeight(Node input) {
        return Optional.ofNullable(result.trace().values().get(input.id()))
                .filter(value -> value.basis() == TracedValue.Basis.INPUT
                        && !value.from().isEmpty())
                .map(value -> " · "
                        + known(
                                result.figure(calculation()
                                        .nodes()
                                        .number(value.from().get(0))),
                                calculation()
                                        .nodes()
                                        .number(value.from().get(0))
                                        .unit())
                        + " = " + known(value.value(), input.unit()))
                .orElse("");
    }

    private void summary() {
        note.heading(level, note.t("Summary"), true);
        note.table(
                "",
                List.of(note.t("Part"), note.t("Designation"), note.t("Quantity"), note.t("Mass")),
                List.of(0.25, 0.51, 0.12, 0.12),
                PartsList.of(result).stream()
                        .map(line -> Manuscript.row(
                                note.t(line.part().slot().label()),
                                line.part().designation(),
                                known(line.quantity(), line.unit()),
                                known(line.mass(), Units.parse("kg")))));
        note.table(
                "",
                List.of(note.t("Check"), note.t("Demand and capacity"), note.t("Utilisation"), note.t("Verdict")),
                List.of(0.42, 0.31, 0.13, 0.14),
                result.trace().checks().values().stream()
                        .filter(CheckResult::blocking)
                        .map(check -> List.of(
                                Run.of(note.t(check.node().label())),
                                Run.of(check.verdict() == Verdict.UNKNOWN ? "–" : note.t(check.figures())),
                                Run.of(note.utilisation(check)),
                                note.verdict(check))));
        if (result.trace().parts().isEmpty()) {
            note.table(
                    "",
                    List.of(),
                    List.of(0.73, 0.27),
                    result.summary().stream()
                            .map(value -> Manuscript.row(
                                    note.t(value.node().label()),
                                    known(value.value(), value.node().unit()))));
        }
        result.objective()
                .filter(value -> !value.isMissing())
                .ifPresent(value -> note.add(Block.Paragraph.of(
                        note.t(
                                        "{0}: {1}",
                                        value.node().label(),
                                        known(value.value(), value.node().unit())) + ".")));
    }

    private String known(double si, Unit unit) {
        return Double.isNaN(si) ? "–" : note.notation().quantity(si, unit, Equations.DIGITS);
    }

    private void rivals() {
        Alternatives alternatives = result.alternatives();
        if (alternatives.designs().isEmpty()
                && alternatives.rejected().values().stream().allMatch(List::isEmpty)) {
            return;
        }
        note.heading(level, note.t("Rejected alternatives"), false);
        note.table(
                note.t("The nearest parts that fail, with the other parts as chosen"),
                List.of(note.t("Designation"), note.t("Check"), note.t("Demand and capacity")),
                List.of(0.42, 0.3, 0.28),
                alternatives.rejected().values().stream()
                        .flatMap(List::stream)
                        .map(rejected -> Manuscript.row(
                                rejected.part().designation(),
                                note.t(rejected.check().node().label()),
                                note.t(rejected.check().figures()))));
        result.objective()
                .ifPresent(best -> note.table(
                        note.t("Next best designs"),
                        List.of(note.t("Parts that differ"), note.t(best.node().label())),
                        List.of(0.72, 0.28),
                        alternatives.designs().stream()
                                .map(design -> Manuscript.row(
                                        design.changedParts().stream()
                                                .map(ChosenPart::designation)
                                                .collect(Collectors.joining("; ")),
                                        known(design.objective(), best.node().unit())))));
    }

    private void reservations() {
        Wording wording = calculation().wording();
        Predicate<Remark> isUnknown =
                remark -> Optional.ofNullable(result.trace().checks().get(remark.id()))
                        .filter(check -> check.verdict() == Verdict.UNKNOWN)
                        .isPresent();
        note.heading(level, note.t("Overrides, departures and limits"), false);
        List<String> overrides = Stream.concat(
                        result.trace().parts().values().stream()
                                .filter(ChosenPart::pinned)
                                .map(part ->
                                        note.t("Pinned: {0}, {1}", part.slot().label(), part.designation())),
                        result.deviations().stream().map(remark -> note.t(remark.message())))
                .toList();
        note.list(
                note.t("The engineer's overrides"),
                overrides.isEmpty() ? Stream.of(note.t("None.")) : overrides.stream());
        note.list(
                note.t("Warnings"),
                result.warnings().stream().filter(isUnknown.negate()).map(remark -> note.t(remark.message())));
        note.list(
                note.t("What was not checked"),
                Stream.concat(
                        result.warnings().stream().filter(isUnknown).map(remark -> note.t(remark.message())),
                        wording.unchecked(calculation().name()).stream().map(note::t)));
        note.list(
                note.t("Departures from the source"),
                result.departures().stream()
                        .map(rule -> note.t(
                                "{0} ({1}): {2}",
                                wording.text(rule.name()),
                                new Citation(rule.name(), rule.source(), rule.rulebook(), rule.place())
                                        .clauseIn(calculation()),
                                requireNonNull(rule.departure()))));
    }
}
