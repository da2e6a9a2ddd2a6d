package io.hoistwright.formula.math;

import static org.assertj.core.api.Assertions.assertThat;

import io.hoistwright.formula.FormulaParser;
import io.hoistwright.formula.Notation;
import io.hoistwright.selection.brief.Brief;
import io.hoistwright.selection.result.Equations;
import io.hoistwright.selection.result.Result;
import io.hoistwright.selection.stages.StageRunner;
import io.hoistwright.testing.Briefs;
import io.hoistwright.testing.Releases;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TypesetterTest {
    /** Fractions as [above|below], and scripts in braces. */
    private static String sketch(Typeset formula) {
        if (formula instanceof Typeset.Glyphs glyphs) {
            return glyphs.text().replace('\u00A0', ' ');
        }
        if (formula instanceof Typeset.Fraction fraction) {
            return "[" + sketch(fraction.above()) + "|" + sketch(fraction.below()) + "]";
        }
        if (formula instanceof Typeset.Scripts scripts) {
            return (sketch(scripts.base()) + "_{" + sketch(scripts.lower()) + "}^{" + sketch(scripts.upper()) + "}")
                    .replaceAll("[_^]\\{}", "");
        }
        if (formula instanceof Typeset.Root root) {
            return root.degree() + "√{" + sketch(root.radicand()) + "}";
        }
        if (formula instanceof Typeset.Fenced fenced) {
            return fenced.open() + sketch(fenced.inside()) + fenced.close();
        }
        return (formula instanceof Typeset.Cases cases ? cases.rows() : ((Typeset.Line) formula).items())
                .stream().map(TypesetterTest::sketch).collect(Collectors.joining());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', textBlock = """
            (a + b) * c # (a+b)·c
            a - (b - c) # a−(b−c)
            (a + b) / (c * d) # [a+b|c·d]
            a / b / c # [a|b·c]
            a / (b / c) # [a|[b|c]]
            (a / b)^2 # ([a|b])^{2}
            -a^2 + (-a)^2 # −a^{2}+(−a)^{2}
            a * -b # a·(−b)
            (14 mm)^2 * 0.5 # (14 мм)^{2}·0,5
            d_k^2 # d_{k}^{2}
            (a^2)^3 # (a^{2})^{3}
            exp(a)^2 # (e^{a})^{2}
            cbrt(a / b) # 3√{[a|b]}
            ceil(a, 1) + floor(a, 5 mm) # ⌈a⌉+⌊a⌋_{5 мм}
            2 * otherwise(missing, a + b) # 2·(a+b)
            max(1.5, pi) # max(1,5; π)
            """)
    void bracketsAreKeptWhereverTheyChangeTheMeaning(String formula, String expected) {
        Typesetter typesetter = new Typesetter(new Notation("uk"), name -> Typeset.symbol(name.id()), index -> 1);
        assertThat(sketch(typesetter.of(FormulaParser.expression(formula, id -> 0))))
                .isEqualTo(expected);
    }

    @Test
    void markupInASymbolStaysText() {
        assertThat(MathMl.of(Typeset.symbol("<img src=x>_\"&")))
                .doesNotContain("<img")
                .contains("&#60;img");
    }

    @Test
    void everyValueAndCheckOfEveryExampleIsTypesetWithoutAnId() {
        for (Brief brief : Briefs.ofExamples()) {
            for (Result result : new StageRunner(Releases.SHIPPED).run(brief).stages()) {
                Equations equations = Equations.of(result, new Notation("ru"));
                assertThat(Stream.concat(
                                        result.trace().values().values().stream()
                                                .flatMap(value -> equations.sides(value).stream()),
                                        result.trace().checks().values().stream()
                                                .flatMap(check -> equations.steps(check).stream()))
                                .map(TypesetterTest::sketch))
                        .noneMatch(text -> text.matches(".*[a-z]_[a-z].*"));
            }
        }
    }
}
