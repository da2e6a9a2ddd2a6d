package io.hoistwright.cli;

import io.hoistwright.rulebook.Library;
import io.hoistwright.selection.Explainer;
import io.hoistwright.selection.brief.Json;
import io.hoistwright.selection.result.Explanation;
import io.hoistwright.selection.result.Outcome;
import io.hoistwright.selection.result.ResultJson;
import io.hoistwright.selection.result.Status;
import io.hoistwright.selection.stages.StageRunner;
import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(name = "why", description = "Shows the chain from the inputs to a part, and why its nearest rivals lost.")
final class WhyCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Parameters(index = "0", paramLabel = "BRIEF", description = "A brief in JSON; - for standard input.")
    private Path file;

    @Parameters(
            index = "1",
            paramLabel = "SLOT",
            description = "A slot as select lists it, or the id of a value or a check.")
    private String subject;

    @Option(names = "--json", description = "Print the explanation as JSON.")
    private boolean json;

    @Mixin
    private LibraryOptions libraryOptions;

    @Override
    public Integer call() throws IOException {
        Library library = libraryOptions.open();
        Outcome outcome = BriefFile.read(file, spec.commandLine().getErr()).withOnly(new StageRunner(library)::run);
        Explanation explanation =
                new Explainer(library).explain(outcome.stageOf(subject), Outcome.withoutStage(subject));
        spec.commandLine()
                .getOut()
                .print(json ? Json.pretty(ResultJson.write(explanation)) : ExplanationText.of(explanation));
        return outcome.status() == Status.PASS ? Main.PASSED : Main.NOT_PASSED;
    }
}
