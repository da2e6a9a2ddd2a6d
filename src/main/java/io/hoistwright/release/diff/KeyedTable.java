package io.hoistwright.release.diff;

import io.hoistwright.message.BadInputException;
import io.hoistwright.rulebook.TableKeys;
import io.hoistwright.table.FileTree;
import io.hoistwright.table.TextTable;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** A table whose rows can be followed from one version to another. A column is known by its name and unit together. */
final class KeyedTable {
    private static final Pattern NUMBER = Pattern.compile("\\d{1,15}\\.\\d{1,15}");

    private final TextTable table;
    private final List<String> header;
    private final List<Integer> keyColumns;
    private final Map<String, Integer> positions = new HashMap<>();
    private final Map<List<String>, Integer> rowsByKey = new HashMap<>();

    private KeyedTable(TextTable table, List<Integer> keyColumns) {
        this.table = table;
        this.header = table.header().cells();
        this.keyColumns = keyColumns;
        header.forEach(heading -> positions.put(heading, positions.size()));
        IntStream.range(0, size()).forEach(row -> rowsByKey.put(key(row), row));
    }

    /** Empty for a file that is no table, or whose rows are ragged or cannot be told apart. */
    static Optional<KeyedTable> read(FileTree files, String path) {
        if (!path.endsWith(".csv") || !files.has(path)) {
            return Optional.empty();
        }
        try {
            TextTable table = TextTable.read(files, path);
            List<String> header = table.header().cells();
            if (table.rows().stream().anyMatch(row -> row.cells().size() != header.size())) {
                return Optional.empty();
            }
            return Optional.of(new KeyedTable(table, TableKeys.of(files, path, header)))
                    .filter(keyed -> keyed.rowsByKey.size() == keyed.size() && keyed.positions.size() == header.size());
        } catch (BadInputException e) {
            return Optional.empty();
        }
    }

    List<String> header() {
        return header;
    }

    int size() {
        return table.rows().size();
    }

    int line(int row) {
        return table.rows().get(row).number();
    }

    List<String> cells(int row) {
        return table.rows().get(row).cells();
    }

    /** Empty in a column that the table lacks. */
    String cell(int row, String heading) {
        Integer position = positions.get(heading);
        return position == null ? "" : cells(row).get(position);
    }

    /** The cells that are filled, by heading. */
    Map<String, String> filled(int row) {
        Map<String, String> filled = new HashMap<>();
        header.forEach(heading -> filled.put(heading, cell(row, heading)));
        filled.values().removeIf(String::isEmpty);
        return filled;
    }

    List<String> key(int row) {
        return keyColumns.stream()
                .map(cells(row)::get)
                .map(cell -> NUMBER.matcher(cell).matches()
                        ? new BigDecimal(cell).stripTrailingZeros().toPlainString()
                        : cell)
                .toList();
    }

    /** Its key, for a person. */
    String name(int row) {
        return keyColumns.stream()
                .sorted()
                .map(cells(row)::get)
                .filter(cell -> !cell.isEmpty())
                .collect(Collectors.joining(", "));
    }

    /** For each row, its place in an earlier version, or -1. A row whose key was edited is known by its place and its cells. */
    int[] originsIn(KeyedTable earlier) {
        int[] origins = new int[size()];
        BitSet taken = new BitSet();
        for (int row = 0; row < size(); row++) {
            origins[row] = earlier.rowsByKey.getOrDefault(key(row), -1);
            if (origins[row] >= 0) {
                taken.set(origins[row]);
            }
        }
        int next = 0;
        for (int row = 0; row < size(); row++) {
            if (origins[row] < 0 && next < earlier.size() && !taken.get(next) && resembles(row, earlier, next)) {
                origins[row] = next;
                taken.set(next);
            }
            next = origins[row] < 0 ? next : origins[row] + 1;
        }
        return origins;
    }

    private boolean resembles(int row, KeyedTable earlier, int earlierRow) {
        Map<String, String> cells = filled(row);
        return 2
                        * cells.entrySet().stream()
                                .filter(cell -> cell.getValue().equals(earlier.cell(earlierRow, cell.getKey())))
                                .count()
                >= cells.size();
    }

    /** For each row of an earlier version, its place here, or -1. */
    static int[] inverse(int[] origins, int earlierSize) {
        int[] places = new int[earlierSize];
        Arrays.fill(places, -1);
        IntStream.range(0, origins.length).filter(row -> origins[row] >= 0).forEach(row -> places[origins[row]] = row);
        return places;
    }
}
