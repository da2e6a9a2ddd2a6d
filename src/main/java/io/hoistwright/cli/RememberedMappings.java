package io.hoistwright.cli;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.hoistwright.message.BadInputException;
import io.hoistwright.message.Place;
import io.hoistwright.selection.brief.Json;
import io.hoistwright.table.FileTree;
import io.hoistwright.table.Utf8;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Map;
import java.util.TreeMap;

/** The headings that this user has mapped by hand, in a file for each kind of part and each calculation. */
final class RememberedMappings {
    private static final int LARGEST_MB = 1;

    private final Path folder;
    private final Path file;

    RememberedMappings(Path data, String kind) {
        this.folder = data.resolve("mappings");
        this.file = folder.resolve(kind + ".json");
    }

    Path file() {
        return file;
    }

    Map<String, String> read() {
        if (!Files.exists(file)) {
            return Map.of();
        }
        Place place = Place.of(file.toString());
        try {
            return Json.texts(Json.parse(Utf8.decode(FileTree.readFile(file, LARGEST_MB), place), place), "");
        } catch (BadInputException e) {
            throw e.inFile(place);
        }
    }

    /** Replaces the file in one step, so that another run never sees half of it. */
    void write(Map<String, String> mappings) throws IOException {
        ObjectNode json = JsonNodeFactory.instance.objectNode();
        new TreeMap<>(mappings).forEach(json::put);
        Path fresh = Files.createTempFile(Files.createDirectories(folder), ".mappings", ".new");
        Files.writeString(fresh, Json.pretty(json));
        Files.move(fresh, file, StandardCopyOption.ATOMIC_MOVE);
    }
}
