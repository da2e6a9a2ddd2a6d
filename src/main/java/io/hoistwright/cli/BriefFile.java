package io.hoistwright.cli;

import com.fasterxml.jackson.databind.JsonNode;
import io.hoistwright.message.BadInputException;
import io.hoistwright.message.Place;
import io.hoistwright.message.Problems;
import io.hoistwright.selection.brief.Brief;
import io.hoistwright.selection.brief.BriefJson;
import io.hoistwright.selection.brief.Json;
import io.hoistwright.table.FileTree;
import io.hoistwright.table.Utf8;
import io.hoistwright.table.read.Encodings;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;

/**
 * A file with a brief or an array of briefs.
 *
 * @param isArray whether the results are to be an array too
 */
record BriefFile(Place place, List<JsonNode> briefs, boolean isArray) {
    private static final int LARGEST_MB = 16;
    private static final int MOST_BRIEFS = 10_000;

    /** {@code -} is standard input. */
    static BriefFile read(Path path, PrintWriter err) throws IOException {
        boolean piped = path.toString().equals("-");
        Place place = Place.of(piped ? "standard input" : path.toString());
        byte[] content = piped ? FileTree.read(System.in, place, LARGEST_MB) : FileTree.readFile(path, LARGEST_MB);
        JsonNode json = Json.parse(decode(content, place, err), place);
        if (json.isArray() && json.size() > MOST_BRIEFS) {
            throw new BadInputException(place, "A file may hold {0} briefs. Split it.", MOST_BRIEFS);
        }
        return new BriefFile(place, json.isArray() ? json.valueStream().toList() : List.of(json), json.isArray());
    }

    /** Notepad on an older Windows saves Cyrillic in a code page. */
    private static String decode(byte[] content, Place place, PrintWriter err) {
        try {
            return Utf8.decode(content, place);
        } catch (BadInputException notUnicode) {
            try {
                Encodings.Decoded guessed = Encodings.guess(content, place);
                err.println(Screen.printable(
                        place + ": The file is not UTF-8, and is read as " + guessed.encoding() + "."));
                return guessed.text();
            } catch (BadInputException e) {
                throw notUnicode;
            }
        }
    }

    Place placeOf(int brief) {
        return isArray ? place.in("brief " + (brief + 1)) : place;
    }

    /** Reads and checks every brief before any is run, so that one mistake does not cost a long run. */
    List<Brief> checked(Consumer<Brief> check) {
        Problems problems = new Problems();
        List<Brief> read = new ArrayList<>();
        for (int i = 0; i < briefs.size(); i++) {
            try {
                Brief brief = BriefJson.read(unwrap(briefs.get(i)));
                check.accept(brief);
                read.add(brief);
            } catch (BadInputException e) {
                problems.addAll(e.inFile(placeOf(i)).problems());
            }
        }
        problems.throwIfAny();
        return read;
    }

    /** For a command that takes one brief. */
    <T> T withOnly(Function<Brief, T> step) {
        if (briefs.size() != 1) {
            throw new BadInputException(place, "This command takes one brief, and the file holds {0}.", briefs.size());
        }
        try {
            return step.apply(BriefJson.read(unwrap(briefs.get(0))));
        } catch (BadInputException e) {
            throw e.inFile(place);
        }
    }

    /** A worked example can be run as it is. */
    private static JsonNode unwrap(JsonNode json) {
        return json.has("brief") && json.has("expected") ? json.get("brief") : json;
    }
}
