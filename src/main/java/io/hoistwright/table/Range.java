package io.hoistwright.table;

import io.hoistwright.formula.Relation;
import io.hoistwright.formula.Unit;
import io.hoistwright.message.BadInputException;
import io.hoistwright.message.Message;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The span that a row of a norm table covers. An open end is infinite. */
public record Range(double low, boolean includesLow, double high, boolean includesHigh) {
    /** A range key {@code load} is written in the columns {@code load_above} and {@code load_up_to}, and so on. */
    public static final List<String> COLUMN_ENDINGS = List.of("_above", "_from", "_up_to", "_below");

    public static Range of(Row row, String key) {
        double above = cell(row, key + "_above");
        double from = cell(row, key + "_from");
        double upTo = cell(row, key + "_up_to");
        double below = cell(row, key + "_below");
        if (!Double.isNaN(above + from) || !Double.isNaN(upTo + below)) {
            throw new BadInputException(row.place(), "One end of the range of {0} is given twice. Keep one.", key);
        }
        Range range = new Range(
                firstKnown(above, from, Double.NEGATIVE_INFINITY),
                !Double.isNaN(from),
                firstKnown(upTo, below, Double.POSITIVE_INFINITY),
                !Double.isNaN(upTo));
        if (range.low >= range.high && !range.contains(range.low)) {
            throw new BadInputException(
                    row.place(), "The range of {0} is empty. Its start must be below its end.", key);
        }
        return range;
    }

    private static double cell(Row row, String column) {
        return row.columns().has(column) ? row.number(column) : Double.NaN;
    }

    private static double firstKnown(double first, double second, double fallback) {
        return !Double.isNaN(first) ? first : !Double.isNaN(second) ? second : fallback;
    }

    public boolean contains(@Nullable Double number) {
        return number != null
                && (includesLow ? Relation.AT_LEAST : Relation.ABOVE).holds(number, low)
                && (includesHigh ? Relation.AT_MOST : Relation.BELOW).holds(number, high);
    }

    public Message describe(Unit unit) {
        if (low == high) {
            return Message.verbatim(unit.format(low));
        }
        Message start = Message.of(includesLow ? "from {0}" : "above {0}", unit.format(low));
        Message end = Message.of(includesHigh ? "up to {0}" : "below {0}", unit.format(high));
        return Double.isInfinite(low) ? end : Double.isInfinite(high) ? start : Message.of("{0} and {1}", start, end);
    }
}
