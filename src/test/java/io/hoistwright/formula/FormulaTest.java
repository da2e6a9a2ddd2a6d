package io.hoistwright.formula;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.assertj.core.data.Offset;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class FormulaTest {
    private static final List<String> NAMES = List.of("Q", "q", "d", "n");
    private static final List<Quantity> FIGURES =
            Stream.of("10 kN", "4 kN", "14 mm", "2").map(Quantity::parse).toList();

    private static Expression parse(String text) {
        return FormulaParser.expression(text, NAMES::indexOf);
    }

    private static void check(String text, String unit) {
        new DimensionCheck(index -> FIGURES.get(index).unit().dimension()).requireUnit(parse(text), Units.parse(unit));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Q - q                                       | 6000
            -2^2                                        | -4
            2^3^2                                       | 512
            2^-1                                        | 0.5
            12 / 3 / 2                                  | 2
            1 - 2 - 3                                   | -4
            sin(30 deg)                                 | 0.5
            50 1/min / 50 rpm                           | 1
            cos(pi)                                     | -1
            100 N*m * 960 rpm                           | 10053.096491487
            20 kg/(kN*m) * 8.6 kN*m                     | 172
            cbrt(27 mm^3)                               | 0.003
            ceil(0.02 * 250 mm + 8 mm, 1 mm)            | 0.013
            ceil(14.3 mm, 1 mm)                         | 0.015
            floor(0.3 / 0.1, 1)                         | 3
            if(25 kN * 1.12 <= 28 kN, 1, 2)             | 1
            if(25 kN * 1.12 > 28 kN, 1, 2)              | 2
            otherwise(missing, missing, 7, 8)           | 7
            lower_neighbour(700, 600, 5, 960, 4)        | 4
            lower_neighbour(600, 600, 5, 960, 4)        | 5
            lower_neighbour(500, 600, 5, 960, 4)        | 5
            lower_neighbour(990, 600, 3, 960, 4)        | 4
            lower_neighbour(800, 960, 4, missing, 1, 600, 3, 750, 6) | 4
            """)
    void evaluatesAsAnEngineerReadsIt(String formula, double expected) {
        assertThat(parse(formula).evaluate(index -> FIGURES.get(index).si()))
                .isCloseTo(expected, withinPercentage(1e-9));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "missing + 1",
                "min(1, missing)",
                "max(missing, 1)",
                "missing^0",
                "if(missing < 1, 1, 2)",
                "sqrt(-1)",
                "lower_neighbour(2, 1, 5, 3, missing)"
            })
    void aMissingFigureSpreads(String formula) {
        assertThat(parse(formula).evaluate(index -> 0)).isNaN();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Q / d^2 + d * Q / d^2 | MPa  | "Q / d^2" is Pa, but "d * Q / d^2" is N/m
            Q + 5 kg              | kN   | "Q" is N, but "5 kg" is kg
            Q * d                 | kN   | gives N*m, but the value is declared as kN
            exp(d)                | ''   | "d" is m, where a pure number is needed
            d^n                   | mm^2 | its exponent must be a constant
            ceil(d, 1)            | mm   | "1" is a pure number
            if(Q < d, 1, 2)       | ''   | "Q" is N, but "d" is m
            """)
    void refusesADimensionError(String formula, String unit, String message) {
        assertThatThrownBy(() -> check(formula, unit)).hasMessageContaining(message);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            (Q + q        | ends where it needs ")"
            Q q           | needs an operator at "q"
            sqr(Q)        | Did you mean "sqrt"?
            min(Q)        | does not take 1 arguments
            2 mm*d        | The unit "d" is not known
            1,5 * Q       | needs an operator at ",5 * Q"
            """)
    void namesASyntaxError(String formula, String message) {
        assertThatThrownBy(() -> parse(formula)).hasMessageContaining(message);
    }

    @Test
    void refusesEndlessNesting() {
        assertThatThrownBy(() -> parse("(".repeat(1500) + "1" + ")".repeat(1500)))
                .hasMessageContaining("nest");
    }

    @ParameterizedTest
    @CsvSource({
        "28.000000000000004, 28, false",
        "28.0001, 28, true",
        "5, -1, true",
        "5, 0, true",
        "-2, -1, false",
        "-1, -2, true",
        "0, 0, false",
        "Infinity, 5, true"
    })
    void utilisationIsAboveOneExactlyWhenACheckFails(double demand, double capacity, boolean fails) {
        Comparison check = FormulaParser.comparison("Q <= q", NAMES::indexOf);
        assertThat(Comparison.fails(check.utilisation(demand, capacity))).isEqualTo(fails);
    }

    @Test
    void substitutionShowsEnoughDigitsToGiveTheResult() {
        double[] figures = {10000.01, 10000, 0, 0};
        Substitution substitution = new Substitution(index -> figures[index], index -> Units.parse("kN"));
        assertThat(substitution.of(parse("Q + q"))).isEqualTo("10 kN + 10 kN");
        assertThat(substitution.of(parse("Q - q"))).isEqualTo("10.00001 kN - 10 kN");
        assertThat(substitution.of(FormulaParser.comparison("Q <= q", NAMES::indexOf)))
                .isEqualTo("10.00001 kN <= 10 kN");
    }

    @Property(tries = 2000, seed = "11")
    void aPrintedFormulaReadsBackAsTheSameTree(@ForAll long seed) {
        Expression expression = parse(randomFormula(new SplittableRandom(seed), 4));
        assertThat(parse(FormulaPrinter.WITH_NAMES.print(expression))).isEqualTo(expression);
    }

    @Property(tries = 5000, seed = "12")
    void aBoundHoldsEveryValueInItsRanges(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        Expression expression = parse(randomFormula(random, 3));
        double[][] samples = new double[NAMES.size()][];
        Arrays.setAll(
                samples,
                name -> DoubleStream.generate(() -> randomFigure(random))
                        .limit(random.nextInt(1, 4))
                        .toArray());
        Interval bound = expression.bound(name -> DoubleStream.of(samples[name])
                .mapToObj(Interval::of)
                .reduce(Interval::hull)
                .orElseThrow());
        for (int trial = 0; trial < 20; trial++) {
            double[] point = Stream.of(samples)
                    .mapToDouble(options -> options[random.nextInt(options.length)])
                    .toArray();
            double value = expression.evaluate(name -> point[name]);
            assertThat(Double.isNaN(value) ? bound.mayBeMissing() : bound.low() <= value && value <= bound.high())
                    .as(
                            "%s at %s is %s, bounded by %s",
                            FormulaPrinter.WITH_NAMES.print(expression), Arrays.toString(point), value, bound)
                    .isTrue();
        }
    }

    private static double randomFigure(SplittableRandom random) {
        return switch (random.nextInt(12)) {
            case 0 -> Double.NaN;
            case 1 -> 0;
            case 2 -> -random.nextDouble(5);
            case 3 -> random.nextInt(1, 4);
            default -> random.nextDouble(5);
        };
    }

    private static String randomFormula(SplittableRandom random, int depth) {
        if (depth == 0 || random.nextInt(6) == 0) {
            List<String> leaves = List.of("Q", "q", "d", "n", "Q", "q", "2", "0", "0.5", "3 mm");
            return leaves.get(random.nextInt(leaves.size()));
        }
        List<String> forms = List.of(
                "(#+#)",
                "(#-#)",
                "(# * #)",
                "(# / #)",
                "(#)^(#)",
                "(#)^2",
                "(-#)",
                "abs(#)",
                "sqrt(#)",
                "cbrt(#)",
                "exp(#)",
                "ln(#)",
                "sin(#)",
                "tan(#)",
                "atan(#)",
                "min(#,#)",
                "max(#,#,#)",
                "ceil(#,0.5)",
                "floor(#,#)",
                "otherwise(#,#)",
                "if(#<=#,#,#)",
                "if(#>#,#,#)",
                "if(#==#,#,#)",
                "if(#!=#,#,#)",
                "lower_neighbour(#,#,#,#,#)",
                "lower_neighbour(Q,1,#,d,#,3,#)",
                "lower_neighbour(#,q,#,2,#,n,#)");
        return Pattern.compile("#")
                .matcher(forms.get(random.nextInt(forms.size())))
                .replaceAll(hole -> randomFormula(random, depth - 1));
    }

    @ParameterizedTest
    @ValueSource(strings = {"N m", "mm⁴", "min⁻¹", "min-1", "kg×m", "kg/1000 m", "kN / m", "кгс·м", "л. с.", "m/s²"})
    void aSubstitutedFormulaReadsBackHoweverItsUnitIsSpelled(String symbol) {
        double si = Quantity.parse("3 " + symbol).si();
        String text = new Substitution(index -> si, index -> Units.parse(symbol)).of(parse("2 * Q"));
        assertThat(parse(text).evaluate(index -> 0)).isCloseTo(2 * si, Offset.offset(1e-9 * si));
    }
}
