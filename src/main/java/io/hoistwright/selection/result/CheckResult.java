package io.hoistwright.selection.result;

import io.hoistwright.formula.Comparison;
import io.hoistwright.formula.Numbers;
import io.hoistwright.formula.Unit;
import io.hoistwright.rulebook.Node;
import java.util.List;

/**
 * A check as it came out.
 *
 * @param slot the slot that it is about, or empty
 * @param origin {@code standard}, {@code maker} or {@code office}
 * @param missing for an unknown check, the ids of the figures that it lacks
 */
public record CheckResult(
        Node node,
        String slot,
        boolean blocking,
        Figures figures,
        String formula,
        String substituted,
        Citation citation,
        String origin,
        List<String> from,
        List<String> missing) {

    /** Demand and capacity in SI, NaN where missing, and the unit to show them in. */
    public record Figures(double demand, double capacity, double utilisation, Unit unit, boolean mustBeEqual) {
        private static final int DIGITS = 4;

        /** Both figures, with enough digits that a failure never looks like a tie. */
        public String comparison() {
            boolean fails = Comparison.fails(utilisation);
            int digits = DIGITS;
            while (fails
                    && digits < Numbers.TYPED_DIGITS
                    && unit.format(demand, digits).equals(unit.format(capacity, digits))) {
                digits++;
            }
            String sign =
                    Double.isNaN(utilisation) ? "against" : mustBeEqual ? (fails ? "≠" : "=") : (fails ? ">" : "≤");
            return unit.pretty(demand, digits) + " " + sign + " " + unit.pretty(capacity, digits);
        }

        /** Rounded up, so that a failure never shows as 100 %. */
        public double percent() {
            return percent(utilisation);
        }

        public static double percent(double utilisation) {
            return Comparison.fails(utilisation)
                    ? Math.max(101, Math.ceil(Numbers.clean(utilisation * 100)))
                    : Math.min(100, Math.ceil(Numbers.clean(utilisation * 100)));
        }
    }

    public String id() {
        return node.id();
    }

    public Verdict verdict() {
        return Verdict.of(figures.utilisation);
    }

    public boolean blocksWith(Verdict verdict) {
        return blocking && verdict() == verdict;
    }
}
