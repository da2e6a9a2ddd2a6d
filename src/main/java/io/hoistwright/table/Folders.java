package io.hoistwright.table;

import java.nio.file.Path;
import java.util.Optional;

/** Where the program keeps things on this machine. */
public final class Folders {
    private Folders() {}

    /** The folder that holds the shipped {@code rules} and {@code catalogs}. */
    public static Path home() {
        return Path.of(System.getProperty("hoistwright.home", ""));
    }

    /** For what can be made again. */
    public static Path cache() {
        return environment("HOISTWRIGHT_CACHE")
                .orElseGet(() -> ofUser("XDG_CACHE_HOME", ".cache").resolve("hoistwright"));
    }

    /** For the embedded database. On Windows it must not be inside the cache, which is safe to delete. */
    public static Path data() {
        return environment("HOISTWRIGHT_DATA")
                .or(() -> environment("LOCALAPPDATA").map(folder -> folder.resolve("hoistwright-data")))
                .orElseGet(() -> ofUser("XDG_DATA_HOME", ".local/share").resolve("hoistwright"));
    }

    private static Path ofUser(String variable, String insideHome) {
        return environment(variable)
                .or(() -> environment("LOCALAPPDATA"))
                .orElse(Path.of(System.getProperty("user.home"), insideHome));
    }

    private static Optional<Path> environment(String name) {
        return Optional.ofNullable(System.getenv(name))
                .filter(value -> !value.isBlank())
                .map(Path::of);
    }
}
