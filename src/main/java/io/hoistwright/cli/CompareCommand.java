package io.hoistwright.cli;

import io.hoistwright.rulebook.Library;
import io.hoistwright.selection.brief.Json;
import io.hoistwright.selection.result.Status;
import io.hoistwright.selection.stages.Comparer;
import io.hoistwright.selection.stages.OutcomeJson;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "compare",
        description = "Runs one brief under several rulebooks, and shows what is behind each difference.")
final class CompareCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Parameters(
            paramLabel = "BRIEF",
            description = "A brief in JSON; - for standard input. Its own rulebook is not used.")
    private Path file;

    @Option(
            names = "--rulebooks",
            required = true,
            split = ",",
            paramLabel = "NAME",
            description = "The rulebooks to compare.")
    private List<String> rulebooks;

    @Option(names = "--json", description = "Print every result and the differences as JSON.")
    private boolean json;

    @Mixin
    private LibraryOptions libraryOptions;

    @Override
    public Integer call() throws IOException {
        Library library = libraryOptions.open();
        Comparer.NormComparison comparison = BriefFile.read(
                        file, spec.commandLine().getErr())
                .withOnly(brief -> Comparer.compare(library, brief, rulebooks));
        spec.commandLine()
                .getOut()
                .print(json ? Json.pretty(OutcomeJson.write(comparison)) : ComparisonText.of(comparison));
        return comparison.results().stream().allMatch(result -> result.status() == Status.PASS)
                ? Main.PASSED
                : Main.NOT_PASSED;
    }
}
