package io.hoistwright.rulebook;

import io.hoistwright.message.Label;
import io.hoistwright.message.Place;
import io.hoistwright.message.Problems;
import io.hoistwright.table.Column;
import io.hoistwright.table.Columns;
import io.hoistwright.table.FileTree;
import io.hoistwright.table.Row;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The names and symbols in a rulebook's {@code labels.csv}. Whatever has no label is shown by its id. */
public final class Labels {
    private static final Columns COLUMNS = new Columns(Stream.concat(
                    Stream.of(Column.text("id").required(true), Column.text("symbol")),
                    Label.LANGUAGES.stream().map(Column::text))
            .toList());

    private final Map<String, Row> rows;

    Labels(FileTree files, Lineage lineage, Problems problems) {
        this.rows = lineage.rowsByKey(files, "labels.csv", COLUMNS, problems);
    }

    public Label label(String key, String fallback) {
        Map<String, String> texts = new HashMap<>(Map.of("en", fallback));
        Row row = rows.get(key);
        for (String language : Label.LANGUAGES) {
            if (row != null && !row.isMissing(language)) {
                texts.put(language, row.text(language));
            }
        }
        return new Label(Map.copyOf(texts));
    }

    /** By id. A row that translates a text has that text as its English. */
    Map<String, Label> all() {
        return rows.keySet().stream()
                .collect(Collectors.toMap(key -> key, key -> label(key, key.replaceFirst("^text:", ""))));
    }

    String symbol(String key) {
        Row row = rows.get(key);
        return row == null ? "" : row.text("symbol");
    }

    Optional<Place> place(String key) {
        return Optional.ofNullable(rows.get(key)).map(Row::place);
    }
}
