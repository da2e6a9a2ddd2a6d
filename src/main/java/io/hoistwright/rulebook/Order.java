package io.hoistwright.rulebook;

import io.hoistwright.formula.DimensionCheck;
import io.hoistwright.formula.Expression;
import io.hoistwright.formula.FormulaParser;
import io.hoistwright.formula.Operator;
import io.hoistwright.formula.Unit;
import io.hoistwright.formula.Units;
import io.hoistwright.message.BadInputException;
import io.hoistwright.table.Definition;
import java.util.function.BiFunction;
import java.util.function.Function;

/**
 * How much of a slot's part a design takes.
 *
 * @param unit that of the quantity; none for pieces
 * @param mass and {@code price} are for the whole quantity
 */
public record Order(Expression quantity, Unit unit, Expression mass, Expression price) {
    /** By default one piece, at the slot's {@code mass} and {@code price} if it has such values. */
    static Order read(Slot slot, Definition definition, Nodes nodes) {
        Function<String, Expression> parse =
                text -> FormulaParser.expression(text, id -> nodes.number(id).index());
        DimensionCheck dimensions =
                new DimensionCheck(index -> nodes.get(index).unit().dimension());
        Expression quantity =
                definition.find("quantity").map(given -> given.as(parse)).orElseGet(() -> parse.apply("1"));
        Unit unit = quantity instanceof Expression.Name name
                ? nodes.get(name.index()).unit()
                : Unit.NONE;
        BiFunction<String, Unit, Expression> total =
                (key, wanted) -> BadInputException.locate(definition.place(), () -> {
                    Expression expression = definition
                            .find(key)
                            .map(given -> given.as(parse))
                            .orElseGet(() -> nodes.findValue(slot.name() + "." + key)
                                    .filter(each -> unit.isNone()
                                            && each.unit().dimension().equals(wanted.dimension()))
                                    .<Expression>map(each ->
                                            new Expression.Binary(quantity, Operator.TIMES, parse.apply(each.id())))
                                    .orElseGet(() -> parse.apply("missing")));
                    dimensions.requireUnit(quantity, unit);
                    dimensions.requireUnit(expression, wanted);
                    return expression;
                });
        return new Order(quantity, unit, total.apply("mass", Units.parse("kg")), total.apply("price", Unit.NONE));
    }
}
