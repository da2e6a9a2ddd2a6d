package io.hoistwright.cli;

import static java.util.Objects.requireNonNull;

import io.hoistwright.message.BadInputException;
import io.hoistwright.message.Place;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.stream.Stream;

/** The files that commands write. */
final class OutputFiles {
    private OutputFiles() {}

    /** The format that the name ends in. */
    static <E extends Enum<E>> E format(Path file, E[] formats) {
        return Stream.of(formats)
                .filter(format -> file.toString().toUpperCase(Locale.ROOT).endsWith("." + format.name()))
                .findFirst()
                .orElseThrow(() -> new BadInputException(
                        Place.of(file.toString()),
                        "End the file's name with one of: {0}.",
                        Stream.of(formats)
                                .map(format -> "." + format.name().toLowerCase(Locale.ROOT))
                                .toList()));
    }

    static void write(Path file, byte[] content) {
        try {
            Files.createDirectories(requireNonNull(file.toAbsolutePath().getParent()));
            Files.write(file, content);
        } catch (IOException e) {
            throw new BadInputException(
                    Place.of(file.toString()),
                    "The file cannot be written. Close it if it is open: {0}",
                    String.valueOf(e.getMessage()));
        }
    }
}
