package io.hoistwright.table;

import io.hoistwright.message.BadInputException;
import io.hoistwright.message.Place;
import io.hoistwright.message.Spelling;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The columns of a table, in order and by name. */
public final class Columns {
    private final List<Column> list;
    private final Map<String, Integer> positions = new LinkedHashMap<>();

    public Columns(List<Column> columns) {
        this.list = List.copyOf(columns);
        columns.forEach(column -> positions.put(column.name(), positions.size()));
    }

    public List<Column> list() {
        return list;
    }

    public Set<String> names() {
        return Collections.unmodifiableSet(positions.keySet());
    }

    public boolean has(String name) {
        return positions.containsKey(name);
    }

    public int position(String name) {
        Integer position = positions.get(name);
        if (position == null) {
            throw new BadInputException(Place.NOWHERE, Spelling.unknown("There is no column {0}.", name, names()));
        }
        return position;
    }

    public Column get(String name) {
        return list.get(position(name));
    }
}
