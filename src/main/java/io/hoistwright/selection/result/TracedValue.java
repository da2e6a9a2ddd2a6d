package io.hoistwright.selection.result;

import io.hoistwright.rulebook.Node;
import io.hoistwright.table.Row;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * A number with its ancestry.
 *
 * @param value in coherent SI; NaN if missing
 * @param formula as the rule has it; for a figure that is not computed, the figure
 * @param from the ids of the values and inputs that its formula read or its rule looked at
 * @param row the table or catalog row that it was taken from
 */
public record TracedValue(
        Node node,
        Basis basis,
        double value,
        String formula,
        String substituted,
        Citation citation,
        List<String> from,
        @Nullable Row row) {

    /** How a value came about. */
    public enum Basis {
        INPUT,
        ASSUMED,
        PARAMETER,
        TABLE,
        CATALOG,
        FORMULA,
        SET;

        public String id() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    public boolean isMissing() {
        return Double.isNaN(value);
    }
}
