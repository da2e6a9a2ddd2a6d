package io.hoistwright.rulebook;

import io.hoistwright.formula.Unit;
import io.hoistwright.message.BadInputException;
import io.hoistwright.message.Place;
import io.hoistwright.table.Column;
import io.hoistwright.table.Columns;
import io.hoistwright.table.CsvFile;
import io.hoistwright.table.Definition;
import io.hoistwright.table.FileTree;
import io.hoistwright.table.Range;
import io.hoistwright.table.Row;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * A table of a norm, whose rows rules match on.
 *
 * @param key the columns, or ranges, that pick one row
 * @param ranges the keys that are spans, with the unit of each
 */
public record NormTable(
        String name,
        Place place,
        String source,
        List<String> key,
        Map<String, Unit> ranges,
        Columns columns,
        List<Row> rows) {
    private static final int MOST_ROWS = 5000;

    static NormTable read(FileTree files, String path, String name, Definition definition, Map<String, Input> inputs) {
        definition.allow("key", "text", "may_be_zero", "partial", "source");
        CsvFile csv = CsvFile.read(files, path);
        List<String> key =
                definition.get("key").items().stream().map(Definition::text).toList();
        Map<String, Column> columns = new LinkedHashMap<>();
        Map<String, Unit> ranges = new HashMap<>();
        for (CsvFile.Heading heading : csv.headings()) {
            Definition.requireName(heading.name(), csv.headerPlace());
            Optional<String> range = key.stream()
                    .filter(stem -> Range.COLUMN_ENDINGS.stream()
                            .anyMatch(ending -> heading.name().equals(stem + ending)))
                    .findFirst();
            Column column = range.isPresent()
                    ? Column.number(heading.name(), ranges.computeIfAbsent(range.get(), stem -> heading.unit()), true)
                    : column(heading, definition, inputs).required(key.contains(heading.name()));
            columns.put(heading.name(), column);
        }
        for (String part : key) {
            if (columns.containsKey(part) == ranges.containsKey(part)) {
                throw new BadInputException(
                        csv.headerPlace(),
                        "The table is keyed by {0}, so it needs either that column or {0}_above and {0}_up_to.",
                        part);
            }
        }
        Columns typed = new Columns(List.copyOf(columns.values()));
        List<Row> rows = csv.rows(typed);
        if (rows.isEmpty() || rows.size() > MOST_ROWS) {
            throw new BadInputException(csv.headerPlace(), "A norm table must have from 1 to {0} rows.", MOST_ROWS);
        }
        return new NormTable(
                name,
                csv.headerPlace(),
                definition
                        .find("source")
                        .filter(source ->
                                Lineage.rulebookOf(source.place()).equals(Lineage.rulebookOf(csv.headerPlace())))
                        .map(Definition::text)
                        .orElse("table " + name),
                key,
                Map.copyOf(ranges),
                typed,
                rows);
    }

    public String rulebook() {
        return Lineage.rulebookOf(place);
    }

    /** A column that is named after an input holds what that input does. */
    private static Column column(CsvFile.Heading heading, Definition definition, Map<String, Input> inputs) {
        String name = heading.name();
        Input input = inputs.get(name);
        if (input != null) {
            return input.column();
        }
        return name.equals("note") || definition.texts("text").contains(name)
                ? Column.text(name)
                : Column.number(
                        name, heading.unit(), definition.texts("may_be_zero").contains(name));
    }
}
