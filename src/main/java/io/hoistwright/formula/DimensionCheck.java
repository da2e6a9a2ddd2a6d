package io.hoistwright.formula;

import io.hoistwright.formula.Expression.Binary;
import io.hoistwright.message.BadInputException;
import io.hoistwright.message.Message;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Finds the dimension of a formula, and refuses one that adds or compares unlike things. */
public final class DimensionCheck {
    private final IntFunction<@Nullable Dimension> dimensionOfName;

    /** A name whose dimension is null fits any, like {@code missing}. */
    public DimensionCheck(IntFunction<@Nullable Dimension> dimensionOfName) {
        this.dimensionOfName = dimensionOfName;
    }

    public void requireUnit(Expression expression, Unit unit) {
        Dimension found = of(expression);
        if (found != null && !found.equals(unit.dimension())) {
            throw new BadInputException(
                    "Dimension error: the formula gives {0}, but the value is declared as {1}.",
                    found.describe(),
                    unit.isNone()
                            ? Message.of("a pure number; write its unit after its name, as in \"name [mm]\"")
                            : unit.symbol());
        }
    }

    public Dimension of(Comparison comparison) {
        Dimension common = alike(List.of(comparison.left(), comparison.right()));
        return common == null ? Dimension.NONE : common;
    }

    /** Null for {@code missing} and {@code infinity}, which fit any dimension. */
    private @Nullable Dimension of(Expression expression) {
        if (expression instanceof Expression.Literal literal) {
            return Double.isFinite(literal.si()) ? literal.unit().dimension() : null;
        }
        if (expression instanceof Expression.Name name) {
            return dimensionOfName.apply(name.index());
        }
        if (expression instanceof Expression.Conditional conditional) {
            of(conditional.condition());
            return alike(List.of(conditional.then(), conditional.otherwise()));
        }
        if (expression instanceof Binary binary) {
            return ofBinary(binary);
        }
        return expression instanceof Expression.Call call ? ofCall(call) : alike(expression.children());
    }

    private @Nullable Dimension ofBinary(Binary binary) {
        if (binary.operator() == Operator.PLUS || binary.operator() == Operator.MINUS) {
            return alike(binary.children());
        }
        if (binary.operator() == Operator.POWER) {
            return ofPower(binary);
        }
        Dimension left = of(binary.left());
        Dimension right = of(binary.right());
        if (left == null || right == null) {
            return null;
        }
        return binary.operator() == Operator.TIMES ? left.times(right) : left.over(right);
    }

    private @Nullable Dimension ofPower(Binary power) {
        pureNumber(power.right());
        Dimension base = of(power.left());
        if (base == null || base.equals(Dimension.NONE)) {
            return base;
        }
        if (!power.right().names().isEmpty()) {
            throw new BadInputException(
                    "Dimension error: {0} has a unit, so its exponent must be a constant.", quote(power.left()));
        }
        return base.power(power.right().evaluate(index -> Double.NaN));
    }

    private @Nullable Dimension ofCall(Expression.Call call) {
        List<Expression> arguments = call.children();
        return switch (call.function()) {
            case SQRT -> root(arguments.get(0), 2);
            case CBRT -> root(arguments.get(0), 3);
            case EXP, LN, SIN, COS, TAN, ATAN -> pureNumber(arguments.get(0));
            case ABS, MIN, MAX, CEIL, FLOOR, OTHERWISE -> alike(arguments);
            case LOWER_NEIGHBOUR -> {
                alike(pick(arguments, i -> i == 0 || i % 2 == 1));
                yield alike(pick(arguments, i -> i > 0 && i % 2 == 0));
            }
        };
    }

    private static List<Expression> pick(List<Expression> arguments, IntPredicate position) {
        return IntStream.range(0, arguments.size())
                .filter(position)
                .mapToObj(arguments::get)
                .toList();
    }

    private @Nullable Dimension root(Expression radicand, int degree) {
        Dimension dimension = of(radicand);
        return dimension == null ? null : dimension.power(1.0 / degree);
    }

    private Dimension pureNumber(Expression expression) {
        Dimension found = of(expression);
        if (found != null && !found.equals(Dimension.NONE)) {
            throw new BadInputException(
                    "Dimension error: {0} is {1}, where a pure number is needed.", quote(expression), found.describe());
        }
        return Dimension.NONE;
    }

    private @Nullable Dimension alike(List<Expression> expressions) {
        Dimension common = null;
        Expression witness = expressions.get(0);
        for (Expression expression : expressions) {
            Dimension found = of(expression);
            if (common == null) {
                common = found;
                witness = expression;
            } else if (found != null && !found.equals(common)) {
                throw new BadInputException(
                        "Dimension error: {0} is {1}, but {2} is {3}.",
                        quote(witness), common.describe(), quote(expression), found.describe());
            }
        }
        return common;
    }

    private static String quote(Expression expression) {
        return Message.quote(FormulaPrinter.WITH_NAMES.print(expression));
    }
}
