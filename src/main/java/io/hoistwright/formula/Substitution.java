package io.hoistwright.formula;

import java.util.function.IntFunction;
import java.util.function.IntPredicate;

/** Writes a formula with numbers in place of its names. */
public final class Substitution {
    private static final int[] DIGITS_TRIED = {5, 7, 10, 13, 17};
    private static final double AGREEMENT = 5e-5;

    private final Expression.Values values;
    private final IntFunction<Unit> units;

    public Substitution(Expression.Values values, IntFunction<Unit> units) {
        this.values = values;
        this.units = units;
    }

    /** Uses the fewest digits with which the printed numbers still give the result. */
    public String of(Expression expression) {
        double exact = expression.evaluate(values);
        return printer(digits -> agree(exact, expression.evaluate(rounded(digits))))
                .print(expression);
    }

    /** Uses enough digits that the printed numbers also give the same verdict. */
    public String of(Comparison comparison) {
        double left = comparison.left().evaluate(values);
        double right = comparison.right().evaluate(values);
        Relation relation = comparison.relation();
        return printer(digits -> {
                    double shownLeft = comparison.left().evaluate(rounded(digits));
                    double shownRight = comparison.right().evaluate(rounded(digits));
                    return agree(left, shownLeft)
                            && agree(right, shownRight)
                            && relation.holds(left, right) == relation.holds(shownLeft, shownRight);
                })
                .print(comparison);
    }

    private FormulaPrinter printer(IntPredicate isEnough) {
        int index = 0;
        while (index < DIGITS_TRIED.length - 1 && !isEnough.test(DIGITS_TRIED[index])) {
            index++;
        }
        int digits = DIGITS_TRIED[index];
        return new FormulaPrinter(name -> units.apply(name.index()).format(values.value(name.index()), digits));
    }

    private Expression.Values rounded(int digits) {
        return index -> {
            double value = values.value(index);
            Unit unit = units.apply(index);
            return Double.isFinite(value) ? unit.toSi(Numbers.round(unit.fromSi(value), digits)) : value;
        };
    }

    private static boolean agree(double exact, double shown) {
        return Double.compare(exact, shown) == 0
                || (Double.isFinite(exact) && Math.abs(exact - shown) <= AGREEMENT * Math.abs(exact));
    }
}
