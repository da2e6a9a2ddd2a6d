package io.hoistwright.cli;

import io.hoistwright.database.Database;
import io.hoistwright.database.Schema;
import io.hoistwright.project.Integrity;
import java.io.PrintWriter;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(
        name = "verify-log",
        description = "Verifies the audit log's hash chain, and the stored selections and releases against it.")
final class VerifyCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Option(
            names = "--expect",
            paramLabel = "HASH",
            description = "A hash that an earlier run printed. It must still be in the chain.")
    private String expected = "";

    @Mixin
    private DataOption data;

    @Override
    public Integer call() throws SQLException {
        try (Database database = Database.openExisting(data.folder())) {
            return verify(database, expected, spec.commandLine().getOut());
        }
    }

    static int verify(Database database, String expected, PrintWriter out) throws SQLException {
        try (Connection connection = database.address().connect()) {
            Schema.requireUsed(connection);
            Integrity integrity = Integrity.verify(connection, expected);
            integrity.problems().forEach(problem -> out.println(Screen.printable(problem)));
            out.println(
                    integrity.intact()
                            ? "The audit log is intact: " + Screen.count(integrity.records(), "record") + ", ending in "
                                    + integrity.head()
                            : "The audit log is NOT intact.");
            return integrity.intact() ? Main.PASSED : Main.NOT_PASSED;
        }
    }
}
