package io.hoistwright.cli;

import io.hoistwright.rulebook.Library;
import io.hoistwright.selection.brief.Json;
import io.hoistwright.selection.validation.Validation;
import io.hoistwright.selection.validation.Validator;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(
        name = "validate",
        description = "Compiles and checks every rulebook and catalog, and runs the worked examples.")
final class ValidateCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Option(names = "--json", description = "Print the findings as JSON.")
    private boolean json;

    @Option(names = "--rulebooks", split = ",", paramLabel = "NAME", description = "Check only these rulebooks.")
    private List<String> rulebooks = List.of();

    @Mixin
    private LibraryOptions libraryOptions;

    @Override
    public Integer call() {
        Library library = libraryOptions.open();
        Validation validation =
                rulebooks.isEmpty() ? Validator.validate(library) : Validator.validate(library, rulebooks);
        String release = library.files().hash();
        spec.commandLine()
                .getOut()
                .print(json ? Json.pretty(validation.toJson().put("release", release)) : text(validation, release));
        return validation.isValid() ? Main.PASSED : Main.NOT_PASSED;
    }

    private static String text(Validation validation, String release) {
        Screen screen = new Screen();
        validation.problems().forEach(problem -> screen.line(problem.toString()));
        validation.warnings().forEach(warning -> screen.line(warning.place() + ": warning: " + warning.message()));
        if (validation.isValid()) {
            screen.line("Valid: %s, %s, %s, %s. Release %s."
                    .formatted(
                            Screen.count(validation.rulebooks(), "rulebook"),
                            Screen.count(validation.rules(), "rule"),
                            Screen.count(validation.parts(), "catalog row"),
                            Screen.count(validation.examples(), "worked example"),
                            Screen.shortHash(release)));
        } else {
            screen.line("Not valid: " + Screen.count(validation.problems().size(), "problem") + ".");
        }
        return screen.toString();
    }
}
