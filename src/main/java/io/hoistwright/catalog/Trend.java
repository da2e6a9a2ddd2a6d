package io.hoistwright.catalog;

import io.hoistwright.formula.Expression;
import io.hoistwright.formula.FormulaParser;
import io.hoistwright.formula.Quantity;
import io.hoistwright.formula.Units;
import io.hoistwright.message.BadInputException;
import io.hoistwright.table.Column;
import io.hoistwright.table.Columns;
import io.hoistwright.table.Definition;
import io.hoistwright.table.Row;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Says that some figures of a part are near those of its neighbours, once scaled by a formula.
 *
 * @param like what the figures grow in proportion to
 * @param along the column in whose order parts are neighbours
 * @param per the columns in which neighbours are equal
 * @param factor by how many times a figure may be above or below what its neighbours suggest
 * @param gaps whether an empty cell among filled ones is suspect too
 */
public record Trend(
        List<String> columns, Expression like, String along, List<String> per, double factor, boolean gaps) {
    private static final int NEIGHBOURS = 6;
    private static final int FEWEST = 2;
    private static final int FEWEST_AROUND_GAP = 4;

    /** Takes a row's index, a column, and the figure that the neighbours suggest for it. */
    interface Finding {
        void offTrend(int row, String column, double suggested);
    }

    static Trend read(Definition definition, Columns all) {
        definition.allow("columns", "like", "along", "per", "within", "gaps");
        List<String> numeric = all.list().stream()
                .filter(column -> !column.isText())
                .map(Column::name)
                .toList();
        Function<String, Expression> formula = text -> FormulaParser.expression(text, name -> figure(name, all));
        double within = definition.get("within").as(text -> Quantity.parse(text).siAs(Units.parse("%")));
        if (within <= 0) {
            throw definition.get("within").problem("This must be above zero.");
        }
        return new Trend(
                definition.get("columns").items().stream()
                        .map(item -> item.oneOf(numeric))
                        .toList(),
                definition.find("like").map(like -> like.as(formula)).orElseGet(() -> formula.apply("1")),
                definition.get("along").oneOf(numeric),
                definition.namesFrom("per", all.names()),
                1 + within,
                definition.flag("gaps"));
    }

    static int figure(String name, Columns columns) {
        if (columns.get(name).isText()) {
            throw new BadInputException("The column \"{0}\" holds text, and a formula needs a figure.", name);
        }
        return columns.position(name);
    }

    void check(List<Row> rows, Finding finding) {
        double[] scales =
                rows.stream().mapToDouble(row -> like.evaluate(row::number)).toArray();
        double[] order = rows.stream().mapToDouble(row -> row.number(along)).toArray();
        Collection<List<Integer>> series = IntStream.range(0, rows.size())
                .filter(i -> !Double.isNaN(order[i]) && scales[i] > 0 && Double.isFinite(scales[i]))
                .boxed()
                .sorted(Comparator.comparingDouble(i -> order[i]))
                .collect(Collectors.groupingBy(i -> per.stream()
                        .map(column ->
                                rows.get(i).text(column) + " " + rows.get(i).number(column))
                        .toList()))
                .values();
        for (List<Integer> members : series) {
            for (String column : columns) {
                double[] scaled = members.stream()
                        .mapToDouble(i -> rows.get(i).number(column) / scales[i])
                        .toArray();
                int[] filled = IntStream.range(0, scaled.length)
                        .filter(i -> scaled[i] > 0)
                        .toArray();
                double[] known =
                        IntStream.of(filled).mapToDouble(i -> scaled[i]).toArray();
                for (int i = 0; i < scaled.length; i++) {
                    double suggested = scaled[i] > 0
                            ? suggestion(scaled[i], neighbours(known, Arrays.binarySearch(filled, i)))
                            : gaps && Double.isNaN(scaled[i]) ? forGap(neighbours(scaled, i)) : Double.NaN;
                    if (!Double.isNaN(suggested)) {
                        finding.offTrend(members.get(i), column, suggested * scales[members.get(i)]);
                    }
                }
            }
        }
    }

    /** The nearest figures on both sides, or at an end on one, from least to greatest. */
    private static double[] neighbours(double[] figures, int at) {
        int start = Math.max(0, Math.min(at - NEIGHBOURS / 2, figures.length - NEIGHBOURS - 1));
        double[] near = new double[Math.min(NEIGHBOURS, figures.length - 1)];
        Arrays.setAll(near, i -> figures[start + i < at ? start + i : start + i + 1]);
        Arrays.sort(near);
        return near;
    }

    /** NaN unless most neighbours disagree in the same direction, so that a misprint does not accuse those beside it. */
    private double suggestion(double figure, double[] near) {
        if (near.length < FEWEST) {
            return Double.NaN;
        }
        double lowerMiddle = near[(near.length - 1) / 2];
        double upperMiddle = near[near.length / 2];
        return figure * factor < lowerMiddle || figure > upperMiddle * factor
                ? Math.sqrt(lowerMiddle * upperMiddle)
                : Double.NaN;
    }

    /** A missing figure sorts last. */
    private static double forGap(double[] near) {
        return near.length >= FEWEST_AROUND_GAP && !Double.isNaN(near[near.length - 1])
                ? near[near.length / 2]
                : Double.NaN;
    }
}
