package io.hoistwright.selection.result;

import io.hoistwright.formula.Comparison;
import io.hoistwright.formula.Expression;
import io.hoistwright.formula.FormulaParser;
import io.hoistwright.formula.Notation;
import io.hoistwright.formula.Numbers;
import io.hoistwright.formula.Relation;
import io.hoistwright.formula.Unit;
import io.hoistwright.formula.math.Typeset;
import io.hoistwright.formula.math.Typesetter;
import io.hoistwright.rulebook.Calculation;
import io.hoistwright.rulebook.Node;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The values and checks of a calculation, typeset: symbols, then numbers, then the result. */
public final class Equations {
    public static final int DIGITS = 4;

    private final Calculation calculation;
    private final Notation notation;
    private final Map<String, TracedValue> values;
    private final Map<String, Long> bearersOfSymbol;

    public Equations(Calculation calculation, Map<String, TracedValue> values, Notation notation) {
        this.calculation = calculation;
        this.notation = notation;
        this.values = values;
        this.bearersOfSymbol = calculation.nodes().all().stream()
                .filter(node -> node.isNumber() && (values.isEmpty() || values.containsKey(node.id())))
                .collect(Collectors.groupingBy(Node::symbol, Collectors.counting()));
    }

    public static Equations of(Result result, Notation notation) {
        return new Equations(result.request().calculation(), result.trace().values(), notation);
    }

    /** A catalog's symbol that others share gets its slot's name. A value without one is shown by its id. */
    public Typeset symbol(Node node) {
        if (node.symbol().isEmpty()) {
            return Typeset.upright(node.id());
        }
        if (node.kind() != Node.Kind.ATTRIBUTE || bearersOfSymbol.getOrDefault(node.symbol(), 0L) < 2) {
            return Typeset.symbol(node.symbol());
        }
        String slot = calculation
                .slots()
                .get(node.slot())
                .label()
                .in(notation.language())
                .toLowerCase(Locale.ROOT);
        return Typeset.symbol(node.symbol() + (node.symbol().matches("[^\\[(]*_.*") ? ", " : "_") + slot);
    }

    private Typesetter typesetter() {
        return new Typesetter(
                notation,
                name -> symbol(calculation.nodes().get(name.index())),
                index -> Optional.ofNullable(
                                values.get(calculation.nodes().get(index).id()))
                        .map(TracedValue::value)
                        .orElse(Double.NaN));
    }

    private int index(String id) {
        return calculation.nodes().number(id).index();
    }

    public Typeset formula(String text) {
        return typesetter().of(FormulaParser.expression(text, this::index));
    }

    public Typeset condition(String text) {
        return typesetter().of(FormulaParser.comparison(text, this::index));
    }

    public Typeset quantity(double si, Unit unit, int digits) {
        return Typesetter.quantity(
                notation, notation.number(unit.fromSi(si), digits), Double.isFinite(si) ? unit : Unit.NONE);
    }

    /** The sides of its equation, without any that would repeat the one before. */
    public List<Typeset> sides(TracedValue value) {
        boolean isComputed = !value.formula().equals(value.substituted()) || value.basis() == TracedValue.Basis.FORMULA;
        Typeset result = quantity(value.value(), value.node().unit(), isComputed ? DIGITS : Numbers.TYPED_DIGITS / 2);
        if (!isComputed || value.formula().equals("missing")) {
            return List.of(symbol(value.node()), result);
        }
        Expression numbers = FormulaParser.expression(value.substituted(), this::index);
        return Stream.of(
                        symbol(value.node()),
                        formula(value.formula()),
                        numbers instanceof Expression.Literal
                                ? result
                                : typesetter().of(numbers),
                        result)
                .distinct()
                .toList();
    }

    /** The requirement in symbols, then in numbers if that adds anything, then how its two sides came out. */
    public List<Typeset> steps(CheckResult check) {
        CheckResult.Figures figures = check.figures();
        Comparison numbers = FormulaParser.comparison(check.substituted(), this::index);
        if (check.verdict() == Verdict.UNKNOWN) {
            return List.of(condition(check.formula()), typesetter().of(numbers));
        }
        Typeset demand = quantity(figures.demand(), figures.unit(), figures.digits());
        Typeset capacity = quantity(figures.capacity(), figures.unit(), figures.digits());
        // Each side stays where the requirement has it.
        Typeset outcome = numbers.relation() == Relation.AT_LEAST
                ? Typeset.line(capacity, Typeset.operator(check.verdict() == Verdict.PASS ? "≥" : "<"), demand)
                : Typeset.line(demand, Typeset.operator(figures.sign()), capacity);
        return numbers.left() instanceof Expression.Literal && numbers.right() instanceof Expression.Literal
                ? List.of(condition(check.formula()), outcome)
                : List.of(condition(check.formula()), typesetter().of(numbers), outcome);
    }
}
