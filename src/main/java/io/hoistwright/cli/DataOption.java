package io.hoistwright.cli;

import io.hoistwright.table.Folders;
import java.nio.file.Path;
import picocli.CommandLine.Option;

/** Where a command finds the embedded database. */
final class DataOption {
    @Option(
            names = "--data",
            paramLabel = "DIR",
            description =
                    "The folder of the embedded database, unless HOISTWRIGHT_DB_URL names another. Default: ${DEFAULT-VALUE}")
    private Path folder = Folders.data();

    Path folder() {
        return folder;
    }
}
