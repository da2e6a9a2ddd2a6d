package io.hoistwright.catalog;

import io.hoistwright.formula.Unit;
import io.hoistwright.message.Message;
import io.hoistwright.message.Place;
import io.hoistwright.message.Problem;
import io.hoistwright.table.Column;
import io.hoistwright.table.Row;
import io.hoistwright.table.read.Field;
import io.hoistwright.table.read.ReadTable;
import io.hoistwright.table.read.Target;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;

/** Warns of figures that are probably misprints, by the trends and invariants of their kind. A cell gets one warning. */
public final class Plausibility {
    private static final int SUGGESTED_DIGITS = 3;

    private record Suspect(int row, String column) {}

    private Plausibility() {}

    public static List<Problem> check(PartKind kind, List<Row> rows) {
        return check(kind, rows, suspect -> rows.get(suspect.row()).place().in("column " + suspect.column()));
    }

    /** With the places of the cells in the user's file. */
    public static List<Problem> check(PartKind kind, ReadTable read) {
        return check(kind, read, kind.target());
    }

    /** For a table that was read into other units than the kind's. */
    public static List<Problem> check(PartKind kind, ReadTable read, Target readAs) {
        Function<Column, Unit> units = column ->
                readAs.field(column.name()).map(Field::column).orElse(column).unit();
        List<Row> rows = read.rows().stream()
                .map(row -> Row.of(kind.columns(), row.place(), row.cells(), units))
                .toList();
        return check(kind, rows, suspect -> read.rows().get(suspect.row()).placeOf(suspect.column()));
    }

    private static List<Problem> check(PartKind kind, List<Row> rows, Function<Suspect, Place> placeOf) {
        Map<Suspect, Message> found = new TreeMap<>(Comparator.comparingInt(Suspect::row)
                .thenComparingInt(suspect -> kind.columns().position(suspect.column())));
        for (Trend trend : kind.trends()) {
            trend.check(
                    rows,
                    (row, column, suggested) ->
                            found.putIfAbsent(new Suspect(row, column), offTrend(rows.get(row), column, suggested)));
        }
        // A trend knows which figure is the odd one, and an invariant only that one of its figures is.
        Set<Suspect> explained = new HashSet<>(found.keySet());
        for (Invariant invariant : kind.invariants()) {
            List<String> columns = invariant.columns(kind.columns());
            for (int i = 0; i < rows.size(); i++) {
                int row = i;
                if (invariant.isBrokenBy(rows.get(row))
                        && columns.stream().noneMatch(column -> explained.contains(new Suspect(row, column)))) {
                    found.putIfAbsent(new Suspect(row, columns.get(0)), broken(rows.get(row), invariant, columns));
                }
            }
        }
        // The rows made from one line of a cross table share its cells.
        Map<Place, Problem> byCell = new LinkedHashMap<>();
        List<Problem> warnings = new ArrayList<>();
        found.forEach((suspect, message) -> {
            Problem warning = new Problem(placeOf.apply(suspect), message);
            if (warning.place().part().startsWith("column ") || byCell.putIfAbsent(warning.place(), warning) == null) {
                warnings.add(warning);
            }
        });
        return List.copyOf(warnings);
    }

    private static Message offTrend(Row row, String column, double suggested) {
        String expected = row.columns().get(column).unit().format(suggested, SUGGESTED_DIGITS);
        return row.isMissing(column)
                ? Message.of("The {0} is empty, though its neighbours have it and suggest about {1}.", column, expected)
                : Message.of(
                        "The {0} of {1} is off the trend of its neighbours, which suggest about {2}. Check it.",
                        column, row.shown(column), expected);
    }

    private static Message broken(Row row, Invariant invariant, List<String> columns) {
        return Message.of(
                "{0} should hold, but the row has {1}. Check these figures.",
                invariant.text(),
                columns.stream()
                        .map(column -> column + " = " + row.shown(column))
                        .toList());
    }
}
