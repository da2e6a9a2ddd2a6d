package io.hoistwright.selection.search;

import java.util.Arrays;

/**
 * How bad a design is. For a group of designs, it is a bound that none of them is below. The fields are compared in
 * order, down to the parts' ranks, so that the outcome never depends on the order in which designs were met.
 */
final class Cost implements Comparable<Cost> {
    static final Cost WORST = worstWith(Double.POSITIVE_INFINITY, Integer.MAX_VALUE);
    static final Cost WORST_PASSING = worstWith(0, 0);
    static final Cost WORST_UNFAILING = worstWith(0, Integer.MAX_VALUE);

    private final double violation;
    private final int unknownChecks;
    private final int arrangement;
    private final double objective;
    private final int[] ranks;

    Cost(double violation, int unknownChecks, int arrangement, double objective, int... ranks) {
        this.violation = violation;
        this.unknownChecks = unknownChecks;
        this.arrangement = arrangement;
        this.objective = objective;
        this.ranks = ranks;
    }

    private static Cost worstWith(double violation, int unknownChecks) {
        return new Cost(violation, unknownChecks, Integer.MAX_VALUE, Double.POSITIVE_INFINITY);
    }

    boolean allowsFailure() {
        return violation > 0;
    }

    /** Whether no check fails and none is unknown. */
    boolean isSound() {
        return violation == 0 && unknownChecks == 0;
    }

    boolean isSounderThan(double otherViolation, int otherUnknownChecks) {
        return violation < otherViolation || (violation == otherViolation && unknownChecks < otherUnknownChecks);
    }

    /** Costs below the result are as sound as this one or sounder, whatever their objective and ranks. */
    Cost worstAsSound() {
        return worstWith(violation, unknownChecks);
    }

    boolean isBelow(Cost other) {
        return compareTo(other) < 0;
    }

    @Override
    public int compareTo(Cost other) {
        int order = Double.compare(violation, other.violation);
        order = order != 0 ? order : Integer.compare(unknownChecks, other.unknownChecks);
        order = order != 0 ? order : Integer.compare(arrangement, other.arrangement);
        order = order != 0 ? order : Double.compare(objective, other.objective);
        return order != 0 ? order : Arrays.compare(ranks, other.ranks);
    }
}
