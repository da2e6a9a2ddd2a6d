package io.hoistwright.cli;

import io.hoistwright.database.Backup;
import io.hoistwright.database.Database;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(name = "restore", description = "Reads a backup into an empty database, and verifies its audit log.")
final class RestoreCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Parameters(paramLabel = "FILE", description = "A file that the backup command wrote.")
    private Path file;

    @Mixin
    private DataOption data;

    @Override
    public Integer call() throws SQLException {
        Backup.check(file);
        try (Database database = Database.open(data.folder())) {
            PrintWriter out = spec.commandLine().getOut();
            out.println("Restored " + BackupCommand.summary(Backup.restore(database.address(), file)) + ".");
            return VerifyCommand.verify(database, "", out);
        }
    }
}
