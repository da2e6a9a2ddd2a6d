package io.hoistwright.cli;

import io.hoistwright.message.BadInputException;
import io.hoistwright.message.RefusedException;
import io.quarkus.runtime.annotations.QuarkusMain;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.util.logging.Level;
import java.util.logging.Logger;
import picocli.CommandLine;
import picocli.CommandLine.Command;

/** The command line. Results go to standard output, and everything else to standard error. */
@Command(
        name = "hoistwright",
        description = "Selects equipment from catalogs by a design office's own norms, and proves why.",
        subcommands = {
            ServeCommand.class,
            SelectCommand.class,
            BatchCommand.class,
            WhyCommand.class,
            CompareCommand.class,
            ValidateCommand.class,
            CatalogCommand.class,
            BackupCommand.class,
            RestoreCommand.class,
            VerifyCommand.class
        },
        mixinStandardHelpOptions = true,
        versionProvider = Main.Version.class,
        scope = CommandLine.ScopeType.INHERIT,
        exitCodeListHeading = "%nExit status:%n",
        exitCodeList = {
            "0:everything passed",
            "1:a design or a validation did not pass",
            "2:bad input",
            "70:a fault in the program"
        })
@QuarkusMain
public final class Main {
    static final int PASSED = 0;
    static final int NOT_PASSED = 1;
    static final int BAD_INPUT = 2;
    static final int INTERNAL_ERROR = 70;

    Main() {}

    public static void main(String[] arguments) {
        // Until Quarkus has started, every level of logging is on, and Drools would spend most of its time on it.
        Logger.getLogger("").setLevel(Level.WARNING);
        PrintWriter out = utf8(FileDescriptor.out);
        // Java would exit with 1 when it runs out of memory, which here means that a design did not pass.
        Thread.currentThread().setUncaughtExceptionHandler((thread, error) -> {
            PrintWriter err = utf8(FileDescriptor.err);
            report(error, err);
            err.flush();
            System.exit(INTERNAL_ERROR);
        });
        int status = run(out, utf8(FileDescriptor.err), arguments);
        // A result that was cut short by a full disk must not look like a success.
        System.exit(out.checkError() && status == PASSED ? INTERNAL_ERROR : status);
    }

    private static PrintWriter utf8(FileDescriptor stream) {
        return new PrintWriter(new FileOutputStream(stream), false, StandardCharsets.UTF_8);
    }

    /** Runs one command and returns its exit status. */
    public static int run(PrintWriter out, PrintWriter err, String... arguments) {
        int status = new CommandLine(new Main())
                .setOut(out)
                .setErr(err)
                .setExpandAtFiles(false)
                .setExecutionExceptionHandler((exception, command, parsed) -> report(exception, err))
                .execute(arguments);
        out.flush();
        err.flush();
        return status;
    }

    static int report(Throwable exception, PrintWriter err) {
        if (exception instanceof BadInputException bad) {
            bad.problems().forEach(problem -> err.println(Screen.printable(problem.toString())));
            return BAD_INPUT;
        }
        if (exception instanceof RefusedException refused && refused.reason() == RefusedException.Reason.TOO_LARGE) {
            err.println(Screen.printable(refused.sentence().text()));
            return BAD_INPUT;
        }
        err.println("Hoistwright has a fault. Please report it with the command, the brief and this trace:");
        exception.printStackTrace(err);
        return INTERNAL_ERROR;
    }

    /** The version in the jar's manifest. */
    static final class Version implements CommandLine.IVersionProvider {
        @Override
        public String[] getVersion() {
            return new String[] {"Hoistwright " + Main.class.getPackage().getImplementationVersion()};
        }
    }
}
