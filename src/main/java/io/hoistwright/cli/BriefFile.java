package io.hoistwright.cli;

import io.hoistwright.selection.brief.Brief;
import io.hoistwright.selection.result.Outcome;
import io.hoistwright.selection.stages.StageRunner;
import com.fasterxml.jackson.databind.JsonNode;
import io.hoistwright.message.BadInputException;
import io.hoistwright.message.Place;
import io.hoistwright.message.Problems;
import io.hoistwright.rulebook.Library;
import io.hoistwright.selection.Selector;
import io.hoistwright.selection.brief.BriefJson;
import io.hoistwright.selection.brief.Json;
import io.hoistwright.selection.brief.Request;
import io.hoistwright.selection.brief.RequestReader;
import io.hoistwright.selection.result.Result;
import io.hoistwright.table.FileTree;
import io.hoistwright.table.Utf8;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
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
    static BriefFile read(Path path) throws IOException {
        boolean piped = path.toString().equals("-");
        Place place = Place.of(piped ? "standard input" : path.toString());
        byte[] content = piped ? FileTree.read(System.in, place, LARGEST_MB) : FileTree.readFile(path, LARGEST_MB);
        JsonNode json = Json.parse(Utf8.decode(content, place), place);
        if (json.isArray() && json.size() > MOST_BRIEFS) {
            throw new BadInputException(place, "A file may hold {0} briefs. Split it.", MOST_BRIEFS);
        }
        return new BriefFile(place, json.isArray() ? json.valueStream().toList() : List.of(json), json.isArray());
    }

    /** Checks every brief before it runs any, so that one mistake does not cost a long run. */
    <T> List<T> select(Library library, Function<Outcome, T> keep) {
        StageRunner runner = new StageRunner(library);
        List<Brief> checked = each(briefs, json -> {
            Brief brief = BriefJson.read(unwrap(json));
            runner.check(brief);
            return brief;
        });
        return each(checked, brief -> keep.apply(runner.run(brief)));
    }

    /** For a command that takes one brief. */
    <T> T withOnly(Function<Brief, T> step) {
        if (briefs.size() != 1) {
            throw new BadInputException(place, "This command takes one brief, and the file holds {0}.", briefs.size());
        }
        return each(briefs, json -> step.apply(BriefJson.read(unwrap(json)))).get(0);
    }

    /** A worked example can be run as it is. */
    private static JsonNode unwrap(JsonNode json) {
        return json.has("brief") && json.has("expected") ? json.get("brief") : json;
    }

    private <A, B> List<B> each(List<A> items, Function<A, B> step) {
        Problems problems = new Problems();
        List<B> done = new ArrayList<>();
        for (int i = 0; i < items.size(); i++) {
            try {
                done.add(step.apply(items.get(i)));
            } catch (BadInputException e) {
                problems.addAll(
                        e.inFile(isArray ? place.in("brief " + (i + 1)) : place).problems());
            }
        }
        problems.throwIfAny();
        return done;
    }
}
