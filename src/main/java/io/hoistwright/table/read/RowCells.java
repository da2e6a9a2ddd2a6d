package io.hoistwright.table.read;

import io.hoistwright.message.Place;
import java.util.AbstractMap;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A row's cells in the order of the fields, each with its address. Arrays take a fifth of a hash map's memory. */
final class RowCells extends AbstractMap<String, String> {
    private final List<String> names;
    private final Addresses addresses;
    private final String[] values;
    private final int[] rows;
    private final short[] columns;

    RowCells(List<String> names, Addresses addresses) {
        this.names = names;
        this.addresses = addresses;
        this.values = new String[names.size()];
        this.rows = new int[values.length];
        this.columns = new short[values.length];
        Arrays.fill(values, "");
    }

    /** An empty value still has its address, for a warning about the gap. Row 0 means no address. */
    void set(int field, String value, int row, int column) {
        values[field] = value;
        rows[field] = row;
        columns[field] = (short) column;
    }

    void take(int field, RowCells other) {
        set(field, other.values[field], other.rows[field], other.columns[field]);
    }

    String value(int field) {
        return values[field];
    }

    RowCells copy() {
        RowCells copy = new RowCells(names, addresses);
        for (int field = 0; field < values.length; field++) {
            copy.take(field, this);
        }
        return copy;
    }

    Optional<Place> placeOf(String name) {
        int field = names.indexOf(name);
        return field < 0 || rows[field] == 0
                ? Optional.empty()
                : Optional.of(addresses.cell(rows[field], columns[field]));
    }

    @Override
    public @Nullable String get(Object name) {
        int field = names.indexOf(name);
        return field < 0 || values[field].isEmpty() ? null : values[field];
    }

    @Override
    public boolean containsKey(Object name) {
        return get(name) != null;
    }

    @Override
    public Set<Map.Entry<String, String>> entrySet() {
        Set<Map.Entry<String, String>> filled = new LinkedHashSet<>();
        for (int field = 0; field < values.length; field++) {
            if (!values[field].isEmpty()) {
                filled.add(Map.entry(names.get(field), values[field]));
            }
        }
        return Collections.unmodifiableSet(filled);
    }
}
