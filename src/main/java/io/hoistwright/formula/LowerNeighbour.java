package io.hoistwright.formula;

import java.util.List;

/** {@link Builtin#LOWER_NEIGHBOUR}. Its arguments are x, and then each point's x and y. */
final class LowerNeighbour {
    private static final Interval NOTHING = new Interval(Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY, false);

    private LowerNeighbour() {}

    static double evaluate(double x, List<Expression> arguments, Expression.Values values) {
        int below = 0;
        int above = 0;
        double belowX = Double.NEGATIVE_INFINITY;
        double aboveX = Double.POSITIVE_INFINITY;
        for (int i = 1; i < arguments.size(); i += 2) {
            double pointX = arguments.get(i).evaluate(values);
            if (Relation.AT_MOST.holds(pointX, x) && pointX > belowX) {
                below = i + 1;
                belowX = pointX;
            }
            if (Relation.AT_LEAST.holds(pointX, x) && pointX < aboveX) {
                above = i + 1;
                aboveX = pointX;
            }
        }
        if (below == 0 && above == 0) {
            return Double.NaN;
        }
        return Math.min(
                arguments.get(below == 0 ? above : below).evaluate(values),
                arguments.get(above == 0 ? below : above).evaluate(values));
    }

    /** Only the points that may be next to x count, and a side that is sure to have one caps the result. */
    static Interval bound(Interval x, List<Expression> arguments, Expression.Ranges ranges) {
        if (x.isMissing()) {
            return Interval.MISSING;
        }
        double sureBelow = Double.NEGATIVE_INFINITY;
        double sureAbove = Double.POSITIVE_INFINITY;
        boolean somePointIsCertain = false;
        for (int i = 1; i < arguments.size(); i += 2) {
            Interval pointX = arguments.get(i).bound(ranges);
            if (!pointX.mayBeMissing() && Double.isFinite(pointX.high() - pointX.low())) {
                somePointIsCertain = true;
                sureBelow = pointX.high() <= x.low() ? Math.max(sureBelow, pointX.low()) : sureBelow;
                sureAbove = pointX.low() >= x.high() ? Math.min(sureAbove, pointX.high()) : sureAbove;
            }
        }
        Interval below = NOTHING;
        Interval above = NOTHING;
        for (int i = 1; i < arguments.size(); i += 2) {
            Interval pointX = arguments.get(i).bound(ranges);
            if (pointX.isMissing()) {
                continue;
            }
            if (pointX.high() >= sureBelow && Relation.AT_MOST.mayHold(pointX, x)) {
                below = below.hull(arguments.get(i + 1).bound(ranges));
            }
            if (pointX.low() <= sureAbove && Relation.AT_LEAST.mayHold(pointX, x)) {
                above = above.hull(arguments.get(i + 1).bound(ranges));
            }
        }
        Interval either = below.hull(above);
        double high = Math.min(
                Double.isFinite(sureBelow) ? below.high() : either.high(),
                Double.isFinite(sureAbove) ? above.high() : either.high());
        return either.low() > high
                ? Interval.MISSING
                : new Interval(either.low(), high, either.mayBeMissing() || x.mayBeMissing() || !somePointIsCertain);
    }
}
