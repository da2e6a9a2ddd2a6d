package io.hoistwright.rulebook;

import io.hoistwright.message.Label;
import io.hoistwright.message.Place;
import io.hoistwright.message.Problems;
import io.hoistwright.rulebook.drawing.Drawing;
import io.hoistwright.rulebook.drawing.DrawingParser;
import io.hoistwright.table.FileTree;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Finds a calculation's drawings among those of its rulebook and of the rulebooks that it builds on. */
final class Drawings {
    private static final String ENDING = ".drawing";

    private Drawings() {}

    /** A younger rulebook's replaces one of the same name. An inherited one that names a value which this calculation lacks is left out. */
    static List<Drawing> read(FileTree files, String rulebook, String calculation, Vocabulary.Scope scope) {
        Map<String, String> paths = new TreeMap<>();
        for (String owner : scope.norms().lineage().names()) {
            for (String name : files.names("rules/" + owner + "/drawings", ENDING)) {
                String path = "rules/" + owner + "/drawings/" + name + ENDING;
                if (DrawingParser.calculations(path, files.text(path)).contains(calculation)) {
                    paths.put(name, path);
                }
            }
        }
        DrawingParser.Names names = new DrawingParser.Names() {
            @Override
            public int index(String id) {
                return scope.nodes().number(id).index();
            }

            @Override
            public Label label(String key, String fallback) {
                return scope.norms().labels().label(key, fallback);
            }
        };
        List<Drawing> drawings = new ArrayList<>();
        Problems own = new Problems();
        paths.forEach((name, path) -> (path.startsWith("rules/" + rulebook + "/") ? own : new Problems())
                .attempt(Place.of(path), () -> drawings.add(DrawingParser.parse(name, path, files.text(path), names))));
        own.throwIfAny();
        return List.copyOf(drawings);
    }
}
