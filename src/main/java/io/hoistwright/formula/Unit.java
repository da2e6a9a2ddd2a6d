package io.hoistwright.formula;

import io.hoistwright.message.BadInputException;
import java.math.BigDecimal;
import java.math.MathContext;

/**
 * A unit of measure.
 *
 * @param factor how many coherent SI units it holds; decimal, so that 14 mm and 0.014 m are the same double
 * @param angular whether it counts an angle. Angles have no dimension, but 1 rad/s must never be taken for 1/s
 * @param nearestFactor the factor as a double, which is slow to work out
 */
public record Unit(String symbol, BigDecimal factor, Dimension dimension, boolean angular, double nearestFactor) {
    public static final Unit NONE = new Unit("", BigDecimal.ONE, Dimension.NONE, false);

    public Unit(String symbol, BigDecimal factor, Dimension dimension, boolean angular) {
        this(symbol, factor, dimension, angular, factor.doubleValue());
    }

    public double toSi(BigDecimal amount) {
        return amount.multiply(factor, MathContext.DECIMAL128).doubleValue();
    }

    /** An amount of this unit in another: exact where a short decimal can hold it, and else to 15 digits. */
    public BigDecimal convert(BigDecimal amount, Unit to) {
        if (factor.compareTo(to.factor) == 0) {
            return amount;
        }
        BigDecimal converted = amount.multiply(factor)
                .divide(to.factor, MathContext.DECIMAL128)
                .stripTrailingZeros();
        return converted.precision() > 24 ? converted.round(new MathContext(15)) : converted;
    }

    public double fromSi(double si) {
        return si / nearestFactor;
    }

    public boolean isNone() {
        return symbol.isEmpty();
    }

    public String siSymbol() {
        String coherent = dimension.symbol();
        if (angular && (coherent.isEmpty() || coherent.startsWith("1/"))) {
            return coherent.isEmpty() ? "rad" : "rad" + coherent.substring(1);
        }
        return coherent;
    }

    /** An SI amount in this unit, as a formula or a brief would write it. */
    public String format(double si, int digits) {
        String number = Numbers.format(fromSi(si), digits);
        return isNone() || !Double.isFinite(si) ? number : number + " " + symbol;
    }

    /** With as many digits as were typed. */
    public String format(double si) {
        return format(si, Numbers.TYPED_DIGITS);
    }

    /** For reading, not for parsing: {@code kg·m²}. */
    public String prettySymbol() {
        return symbol.replace("*", "·").replace("^2", "²").replace("^3", "³").replace("^4", "⁴");
    }

    public String pretty(double si, int digits) {
        String number = Numbers.format(fromSi(si), digits);
        return isNone() || !Double.isFinite(si) ? number : number + " " + prettySymbol();
    }

    /** The given unit, provided that it can stand where this one is expected. */
    public Unit accept(Unit given) {
        if (angular && dimension.equals(Units.RPM.dimension) && !given.angular && dimension.equals(given.dimension)) {
            throw new BadInputException("{0} may count revolutions or radians. Use rpm or rad/s.", given.symbol);
        }
        if (given.isNone() && !isNone()) {
            throw new BadInputException("The unit is missing. Add it, for example {0}.", symbol);
        }
        if (isNone() && (given.angular || !given.dimension.equals(dimension))) {
            throw new BadInputException("This is a pure number, so it takes no unit; {0} was given.", given.symbol);
        }
        if (!dimension.equals(given.dimension) || angular != given.angular) {
            throw new BadInputException(
                    "{0} is the wrong kind of unit. Use {1} or one that converts to it.", given.symbol, symbol);
        }
        return given;
    }
}
