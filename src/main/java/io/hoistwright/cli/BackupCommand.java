package io.hoistwright.cli;

import io.hoistwright.database.Backup;
import io.hoistwright.database.Database;
import io.hoistwright.message.BadInputException;
import io.hoistwright.message.Place;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.Map;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(name = "backup", description = "Writes the whole database to one file. The server may be running.")
final class BackupCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Parameters(paramLabel = "FILE", description = "The zip to write. It must not exist yet.")
    private Path file;

    @Mixin
    private DataOption data;

    @Override
    public Integer call() throws SQLException {
        Place place = Place.of(file.toString());
        if (Files.exists(file)) {
            throw new BadInputException(place, "This file exists. Choose another name, or remove it.");
        }
        try (Database database = Database.openExisting(data.folder())) {
            spec.commandLine()
                    .getOut()
                    .println("Backed up " + summary(Backup.write(database.address(), file)) + " to " + file);
            return Main.PASSED;
        } catch (IOException e) {
            throw new BadInputException(place, "The file cannot be written: {0}", e.toString());
        }
    }

    static String summary(Map<String, Long> rows) {
        return Screen.count(rows.getOrDefault("selection", 0L), "selection") + ", "
                + Screen.count(rows.getOrDefault("release", 0L), "release") + " and "
                + Screen.count(rows.getOrDefault("audit_entry", 0L), "audit record");
    }
}
