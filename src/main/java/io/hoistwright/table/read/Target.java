package io.hoistwright.table.read;

import java.util.List;
import java.util.Optional;

/**
 * What a table is to be read as.
 *
 * @param key the fields that tell one row from another, or none if rows need not be distinct. A blank cell of a key
 *     field means "as above" only if its column is required, since a blank end of a range means "open"
 * @param rowsStandAlone whether what is wrong in a row is that row's fault alone, and the others are still read
 */
public record Target(List<Field> fields, List<String> key, boolean rowsStandAlone) {
    public Target(List<Field> fields, List<String> key) {
        this(fields, key, false);
    }

    public Target {
        fields = List.copyOf(fields);
        key = List.copyOf(key);
    }

    public Optional<Field> field(String name) {
        return fields.stream().filter(field -> field.name().equals(name)).findFirst();
    }

    boolean repeatsDown(Field field) {
        return field.column().required() && key.contains(field.name());
    }
}
