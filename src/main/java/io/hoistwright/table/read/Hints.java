package io.hoistwright.table.read;

import io.hoistwright.message.BadInputException;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * What the user says about a file. Whatever is empty is detected.
 *
 * @param columns from a heading's text to {@code name}, {@code name [unit]}, or nothing to leave the column out. A
 *     column of a cross table may add what it stands for, as in {@code force [kN]; grade: 1570 MPa}
 */
public record Hints(String sheet, String encoding, Map<String, String> columns) {
    public static final Hints NONE = new Hints("", "", Map.of());
    /** As the sheet: every sheet that holds such a table. No sheet can have this name. */
    public static final String ALL_SHEETS = "*";

    /** No heading starts with a line end. */
    private static final String VALUE = "\n";

    public Hints {
        columns = Map.copyOf(columns);
    }

    /** These hints, and the text or quantity that every row takes for each field that the file lacks. */
    public Hints withValues(Map<String, String> values) {
        Map<String, String> more = new HashMap<>(columns);
        values.forEach((field, value) -> more.put(VALUE + field, value));
        return new Hints(sheet, encoding, more);
    }

    Map<String, String> values() {
        Map<String, String> values = new TreeMap<>();
        columns.forEach((key, value) -> {
            if (key.startsWith(VALUE)) {
                values.put(key.substring(VALUE.length()), value);
            }
        });
        return values;
    }

    /** Reads texts such as {@code heading=name [unit]}. */
    public static Map<String, String> mappings(List<String> texts) {
        Map<String, String> given = new LinkedHashMap<>();
        for (String text : texts) {
            // A heading may have = in it, and what it is mapped to has none.
            int sign = text.lastIndexOf('=');
            if (sign < 0) {
                throw new BadInputException("Write it like 'heading=name [unit]'.");
            }
            given.put(text.substring(0, sign).strip(), text.substring(sign + 1).strip());
        }
        return given;
    }
}
