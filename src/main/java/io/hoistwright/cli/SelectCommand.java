package io.hoistwright.cli;

import io.hoistwright.selection.stages.OutcomeJson;
import io.hoistwright.selection.result.ResultJson;
import io.hoistwright.selection.result.Status;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(name = "select", description = "Finds the best design for a brief, or checks the parts that the brief pins.")
final class SelectCommand implements Callable<Integer> {
    private record Printed(boolean passed, String text) {}

    @Spec
    private CommandSpec spec;

    @Parameters(paramLabel = "FILE", description = "A brief in JSON, or an array of briefs; - for standard input.")
    private Path file;

    @Option(names = "--json", description = "Print the whole result, with its audit trail, as JSON.")
    private boolean json;

    @Mixin
    private LibraryOptions library;

    @Override
    public Integer call() throws IOException {
        BriefFile briefs = BriefFile.read(file);
        List<Printed> results = briefs.select(
                library.open(),
                result -> new Printed(
                        result.status() == Status.PASS,
                        json ? JsonOutput.of(OutcomeJson.write(result)) : ResultText.of(result)));
        PrintWriter out = spec.commandLine().getOut();
        boolean asArray = json && briefs.isArray();
        out.print(asArray ? "[\n" : "");
        for (int i = 0; i < results.size(); i++) {
            out.print(i == 0 ? "" : asArray ? ",\n" : "\n\n");
            out.print(results.get(i).text);
        }
        out.print(asArray ? "]\n" : "");
        return results.stream().allMatch(Printed::passed) ? Main.PASSED : Main.NOT_PASSED;
    }
}
