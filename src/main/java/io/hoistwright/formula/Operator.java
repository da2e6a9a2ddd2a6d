package io.hoistwright.formula;

/** The binary operators of a formula. */
public enum Operator {
    PLUS("+", 1),
    MINUS("-", 1),
    TIMES("*", 2),
    OVER("/", 2),
    POWER("^", 4);

    /** A minus sign binds less tightly than a power: -2^2 is -4. */
    static final int NEGATION_PRECEDENCE = 3;

    private final String symbol;
    private final int precedence;

    Operator(String symbol, int precedence) {
        this.symbol = symbol;
        this.precedence = precedence;
    }

    public String symbol() {
        return symbol;
    }

    public int precedence() {
        return precedence;
    }

    double apply(double left, double right) {
        return switch (this) {
            case PLUS -> left + right;
            case MINUS -> left - right;
            case TIMES -> left * right;
            case OVER -> left / right;
            case POWER -> power(left, right);
        };
    }

    // StrictMath gives the same bits on every machine, which a replay years later relies on.
    private static double power(double base, double exponent) {
        if (Double.isNaN(base)) {
            return base;
        }
        return exponent == 2 ? base * base : StrictMath.pow(base, exponent);
    }

    Interval apply(Interval left, Interval right) {
        return switch (this) {
            case PLUS -> left.plus(right);
            case MINUS -> left.plus(right.negate());
            case TIMES -> left.times(right);
            case OVER -> left.over(right);
            case POWER -> left.power(right);
        };
    }
}
