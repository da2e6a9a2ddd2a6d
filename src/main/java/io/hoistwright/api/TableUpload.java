package io.hoistwright.api;

import io.hoistwright.message.BadInputException;
import io.hoistwright.message.Place;
import io.hoistwright.table.TableWriter;
import io.hoistwright.table.read.Hints;
import io.hoistwright.table.read.ReadTable;
import io.hoistwright.table.read.TableReader;
import io.hoistwright.table.read.Target;
import jakarta.inject.Singleton;
import java.io.InputStream;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Stream;

/** Reads a request's body as a user's table, as its query says. */
@Singleton
final class TableUpload {
    private final Query query;
    private final Body body;

    TableUpload(Query query, Body body) {
        this.query = query;
        this.body = body;
    }

    /** Refuses any query parameter but those of reading and these. */
    void allow(String... others) {
        query.allow(Stream.concat(Stream.of("sheet", "encoding", "map", "set"), Stream.of(others))
                .toArray(String[]::new));
    }

    Map<String, String> mappings() {
        return BadInputException.locate(Place.field("map"), () -> Hints.mappings(query.texts("map")));
    }

    private Map<String, String> values() {
        Map<String, String> values = new HashMap<>();
        for (String text : query.texts("set")) {
            String[] sides = text.split("=", 2);
            values.put(sides[0].strip(), sides.length > 1 ? sides[1].strip() : "");
        }
        return values;
    }

    ReadTable read(InputStream in, Target target, Map<String, String> remembered) {
        Map<String, String> all = new HashMap<>(remembered);
        all.putAll(mappings());
        return TableReader.read(
                        body.upload(in),
                        "body",
                        target,
                        new Hints(query.text("sheet"), query.text("encoding"), all).withValues(values()))
                .requireSound(mappings().keySet(), Place.field("map"));
    }

    TableWriter.Format format() {
        return Fields.parseChoice("format", query.allow("format").text("format"), TableWriter.Format.values())
                .orElse(TableWriter.Format.XLSX);
    }
}
