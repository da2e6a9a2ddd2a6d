package io.hoistwright.formula;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/**
 * A formula as a tree. The one tree is evaluated, bounded, checked for dimensions and printed.
 *
 * <p>All numbers are in coherent SI. NaN stands for a missing figure and spreads to whatever is computed from it.
 */
public sealed interface Expression {
    /** Gives the values of names, by the index that each got when it was parsed. */
    interface Values {
        double value(int index);
    }

    /** Gives the range of each name over a group of designs. */
    interface Ranges {
        Interval range(int index);
    }

    double evaluate(Values values);

    Interval bound(Ranges ranges);

    List<Expression> children();

    /** The names that it mentions, each once, from left to right. */
    default List<Name> names() {
        Set<Name> names = new LinkedHashSet<>();
        Deque<Expression> left = new ArrayDeque<>(List.of(this));
        while (!left.isEmpty()) {
            Expression next = left.pop();
            if (next instanceof Name name) {
                names.add(name);
            }
            List<Expression> children = next.children();
            for (int i = children.size() - 1; i >= 0; i--) {
                left.push(children.get(i));
            }
        }
        return List.copyOf(names);
    }

    /** The number of levels in its tree. */
    default int height() {
        int height = 0;
        for (List<Expression> level = List.of(this); !level.isEmpty(); height++) {
            level = level.stream()
                    .flatMap(expression -> expression.children().stream())
                    .toList();
        }
        return height;
    }

    /** A number, a quantity, or one of the constants {@code pi}, {@code infinity} and {@code missing}. */
    record Literal(double si, String text, Unit unit) implements Expression {
        @Override
        public double evaluate(Values values) {
            return si;
        }

        @Override
        public Interval bound(Ranges ranges) {
            return Interval.of(si);
        }

        @Override
        public List<Expression> children() {
            return List.of();
        }
    }

    record Name(String id, int index) implements Expression {
        @Override
        public double evaluate(Values values) {
            return values.value(index);
        }

        @Override
        public Interval bound(Ranges ranges) {
            return ranges.range(index);
        }

        @Override
        public List<Expression> children() {
            return List.of();
        }
    }

    record Negation(Expression operand) implements Expression {
        @Override
        public double evaluate(Values values) {
            return -operand.evaluate(values);
        }

        @Override
        public Interval bound(Ranges ranges) {
            return operand.bound(ranges).negate();
        }

        @Override
        public List<Expression> children() {
            return List.of(operand);
        }
    }

    record Binary(Expression left, Operator operator, Expression right) implements Expression {
        @Override
        public double evaluate(Values values) {
            return operator.apply(left.evaluate(values), right.evaluate(values));
        }

        @Override
        public Interval bound(Ranges ranges) {
            return operator.apply(left.bound(ranges), right.bound(ranges));
        }

        @Override
        public List<Expression> children() {
            return List.of(left, right);
        }
    }

    record Call(Builtin function, List<Expression> children) implements Expression {
        @Override
        public double evaluate(Values values) {
            return function.evaluate(children, values);
        }

        @Override
        public Interval bound(Ranges ranges) {
            return function.bound(children, ranges);
        }
    }

    /** {@code if(condition, then, otherwise)}. Only the branch that is taken is evaluated. */
    record Conditional(Comparison condition, Expression then, Expression otherwise) implements Expression {
        @Override
        public double evaluate(Values values) {
            double left = condition.left().evaluate(values);
            double right = condition.right().evaluate(values);
            if (Double.isNaN(left) || Double.isNaN(right)) {
                return Double.NaN;
            }
            return (condition.relation().holds(left, right) ? then : otherwise).evaluate(values);
        }

        @Override
        public Interval bound(Ranges ranges) {
            Interval left = condition.left().bound(ranges);
            Interval right = condition.right().bound(ranges);
            if (left.isMissing() || right.isMissing()) {
                return Interval.MISSING;
            }
            Interval result;
            if (!condition.relation().mayHold(left, right)) {
                result = otherwise.bound(ranges);
            } else if (!condition.relation().opposite().mayHold(left, right)) {
                result = then.bound(ranges);
            } else {
                result = then.bound(ranges).hull(otherwise.bound(ranges));
            }
            return result.orMissing(left.mayBeMissing() || right.mayBeMissing());
        }

        @Override
        public List<Expression> children() {
            return List.of(condition.left(), condition.right(), then, otherwise);
        }
    }
}
