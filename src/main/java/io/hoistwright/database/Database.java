package io.hoistwright.database;

import io.hoistwright.message.BadInputException;
import io.hoistwright.message.Place;
import java.nio.file.Path;
import java.util.Optional;

/**
 * The database that a command works on.
 *
 * @param started the embedded server, if this command started it and so must stop it
 */
public record Database(DatabaseAddress address, Optional<EmbeddedPostgres> started, boolean isBorrowed)
        implements AutoCloseable {
    /** The one that {@code HOISTWRIGHT_DB_URL} names, or else the one in the folder, which a running server may be using. */
    public static Database open(Path folder) {
        Optional<DatabaseAddress> named = DatabaseAddress.from(System.getenv());
        if (named.isPresent()) {
            return new Database(named.get(), Optional.empty(), false);
        }
        Optional<EmbeddedPostgres> started = EmbeddedPostgres.start(folder);
        return new Database(EmbeddedPostgres.addressOfRunning(folder), started, started.isEmpty());
    }

    /** For commands that only read, and so must not make an empty database out of a mistyped folder. */
    public static Database openExisting(Path folder) {
        if (DatabaseAddress.from(System.getenv()).isEmpty() && !EmbeddedPostgres.exists(folder)) {
            throw new BadInputException(
                    Place.of(folder.toString()),
                    "There is no database in this folder. Name the right one with --data.");
        }
        return open(folder);
    }

    @Override
    public void close() {
        started.ifPresent(EmbeddedPostgres::close);
    }
}
