package io.hoistwright.formula;

import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;

/**
 * Every value that a formula can take over a group of parts. The search uses it to discard the whole group at once.
 *
 * <p>Each bound is computed by the same floating-point operations as the values, and those are monotonic, so rounding
 * cannot carry a value outside.
 *
 * @param mayBeMissing whether the value is missing for some of the group; the bounds then speak for the rest
 */
public record Interval(double low, double high, boolean mayBeMissing) {
    public static final Interval MISSING = new Interval(Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY, true);
    public static final Interval ANYTHING = new Interval(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY, true);

    public static Interval of(double value) {
        return Double.isNaN(value) ? MISSING : new Interval(value, value, false);
    }

    public boolean isMissing() {
        return low > high;
    }

    public Interval orMissing(boolean missing) {
        return missing && !mayBeMissing ? new Interval(low, high, true) : this;
    }

    public Interval hull(Interval other) {
        return new Interval(Math.min(low, other.low), Math.max(high, other.high), mayBeMissing || other.mayBeMissing);
    }

    Interval negate() {
        return new Interval(-high, -low, mayBeMissing);
    }

    Interval plus(Interval other) {
        return combine(other, low + other.low, high + other.high);
    }

    Interval times(Interval other) {
        return corners(other, low * other.low, low * other.high, high * other.low, high * other.high);
    }

    Interval over(Interval other) {
        if (other.containsZero() && !isMissing()) {
            boolean growsWithoutBound = low > 0 && Double.compare(other.low, 0.0) == 0;
            return growsWithoutBound ? combine(other, low / other.high, Double.POSITIVE_INFINITY) : ANYTHING;
        }
        return corners(other, low / other.low, low / other.high, high / other.low, high / other.high);
    }

    Interval power(Interval exponent) {
        if (isMissing() || exponent.isMissing()) {
            return MISSING;
        }
        boolean evenPower = exponent.low == exponent.high && exponent.low > 0 && exponent.low % 2 == 0;
        if (evenPower) {
            return abs().rising(exponent, Operator.POWER::apply);
        }
        if (low < 0 || (low == 0 && exponent.low <= 0)) {
            return ANYTHING;
        }
        return corners(
                exponent,
                Operator.POWER.apply(low, exponent.low),
                Operator.POWER.apply(low, exponent.high),
                Operator.POWER.apply(high, exponent.low),
                Operator.POWER.apply(high, exponent.high));
    }

    Interval abs() {
        if (isMissing()) {
            return MISSING;
        }
        double nearest = containsZero() ? 0 : Math.min(Math.abs(low), Math.abs(high));
        return new Interval(nearest, Math.max(Math.abs(low), Math.abs(high)), mayBeMissing);
    }

    /** The image under a function that never falls. */
    Interval rising(DoubleUnaryOperator function) {
        return combine(this, function.applyAsDouble(low), function.applyAsDouble(high));
    }

    /** The image under a function that never falls in either argument. */
    Interval rising(Interval other, DoubleBinaryOperator function) {
        return combine(other, function.applyAsDouble(low, other.low), function.applyAsDouble(high, other.high));
    }

    private boolean containsZero() {
        return low <= 0 && high >= 0;
    }

    private Interval corners(Interval other, double a, double b, double c, double d) {
        return combine(other, Math.min(Math.min(a, b), Math.min(c, d)), Math.max(Math.max(a, b), Math.max(c, d)));
    }

    private Interval combine(Interval other, double newLow, double newHigh) {
        if (isMissing() || other.isMissing()) {
            return MISSING;
        }
        if (!(newLow <= newHigh)) {
            return ANYTHING;
        }
        // Arithmetic on infinities can be undefined, which counts as missing.
        boolean missing = mayBeMissing || other.mayBeMissing || isUnbounded() || other.isUnbounded();
        return new Interval(newLow, newHigh, missing);
    }

    private boolean isUnbounded() {
        return Double.isInfinite(low) || Double.isInfinite(high);
    }
}
