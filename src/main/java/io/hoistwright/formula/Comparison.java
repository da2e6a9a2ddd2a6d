package io.hoistwright.formula;

import java.util.List;
import java.util.stream.Stream;

/** Two formulas and the relation between them: a check, or the condition of an {@code if}. */
public record Comparison(Expression left, Relation relation, Expression right) {
    /** The side that must not be the greater. */
    public Expression demand() {
        return relation == Relation.AT_LEAST ? right : left;
    }

    public Expression capacity() {
        return relation == Relation.AT_LEAST ? left : right;
    }

    public List<Expression.Name> names() {
        return Stream.concat(left.names().stream(), right.names().stream())
                .distinct()
                .toList();
    }

    /** Demand over capacity, which is above 1 exactly when the check fails. NaN if either is missing. */
    public double utilisation(double demand, double capacity) {
        double forward = ratio(demand, capacity);
        return relation == Relation.EQUAL
                ? Math.max(forward, ratio(/* demand= */ capacity, /* capacity= */ demand))
                : forward;
    }

    /** The range of the utilisation over a group of designs. Only its lower end is worked out. */
    public Interval utilisation(Expression.Ranges ranges) {
        Interval demand = demand().bound(ranges);
        Interval capacity = capacity().bound(ranges);
        if (demand.isMissing() || capacity.isMissing()) {
            return Interval.MISSING;
        }
        double least = ratio(demand.low(), capacity.high());
        if (relation == Relation.EQUAL) {
            least = Math.max(least, ratio(capacity.low(), demand.high()));
        }
        return new Interval(least, Double.POSITIVE_INFINITY, demand.mayBeMissing() || capacity.mayBeMissing());
    }

    public static boolean fails(double utilisation) {
        return utilisation > 1 + Numbers.TOLERANCE;
    }

    /** A plain quotient would let any demand pass against a negative capacity. */
    private static double ratio(double demand, double capacity) {
        if (Double.isNaN(demand) || Double.isNaN(capacity)) {
            return Double.NaN;
        }
        if (Double.isInfinite(demand)) {
            return Math.max(demand, 0);
        }
        if (capacity > 0) {
            return Math.max(demand / capacity, 0);
        }
        if (demand < 0) {
            return Math.abs(capacity / demand);
        }
        return demand == capacity ? 1 : Double.POSITIVE_INFINITY;
    }
}
