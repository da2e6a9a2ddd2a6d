package io.hoistwright.formula.math;

import io.hoistwright.message.Markup;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Writes a formula as MathML, which browsers draw. Every text is escaped. */
public final class MathMl {
    private MathMl() {}

    public static String of(Typeset formula) {
        return "<math xmlns=\"http://www.w3.org/1998/Math/MathML\" displaystyle=\"true\">" + write(formula) + "</math>";
    }

    private static String write(Typeset formula) {
        if (formula instanceof Typeset.Glyphs glyphs) {
            return glyphs(Markup.escape(glyphs.text()), glyphs.style());
        }
        if (formula instanceof Typeset.Fraction fraction) {
            return element("mfrac", fraction.above(), fraction.below());
        }
        if (formula instanceof Typeset.Scripts scripts) {
            return scripts.upper().equals(Typeset.NOTHING)
                    ? element("msub", scripts.base(), scripts.lower())
                    : scripts.lower().equals(Typeset.NOTHING)
                            ? element("msup", scripts.base(), scripts.upper())
                            : element("msubsup", scripts.base(), scripts.lower(), scripts.upper());
        }
        if (formula instanceof Typeset.Root root) {
            return root.degree().isEmpty()
                    ? element("msqrt", root.radicand())
                    : element("mroot", root.radicand(), Typeset.upright(root.degree()));
        }
        if (formula instanceof Typeset.Fenced fenced) {
            return "<mrow><mo>" + fenced.open() + "</mo>" + write(fenced.inside()) + "<mo>" + fenced.close()
                    + "</mo></mrow>";
        }
        if (formula instanceof Typeset.Cases cases) {
            return cases.rows().stream()
                    .map(row -> "<mtr><mtd style=\"text-align:-webkit-left;text-align:left\">" + write(row)
                            + "</mtd></mtr>")
                    .collect(Collectors.joining("", "<mrow><mo>{</mo><mtable>", "</mtable></mrow>"));
        }
        return element("mrow", ((Typeset.Line) formula).items().toArray(Typeset[]::new));
    }

    private static String glyphs(String text, Typeset.Style style) {
        return switch (style) {
            case VARIABLE -> "<mi mathvariant=\"normal\" style=\"font-style:italic\">" + text + "</mi>";
            case NUMBER -> "<mn>" + text + "</mn>";
            case OPERATOR -> "<mo form=\"infix\">" + text + "</mo>";
            case UPRIGHT, SIGN -> "<mtext>" + text + "</mtext>";
        };
    }

    private static String element(String name, Typeset... children) {
        return Stream.of(children)
                .map(MathMl::write)
                .collect(Collectors.joining("", "<" + name + ">", "</" + name + ">"));
    }
}
