package io.hoistwright.formula.math;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A formula as it is laid out, for any medium to draw. */
public sealed interface Typeset {
    Typeset NOTHING = new Line(List.of());

    /** What a piece of text is, which decides its slant and the space around it. */
    enum Style {
        VARIABLE,
        NUMBER,
        /** A unit, a function's name, or words. */
        UPRIGHT,
        OPERATOR,
        /** A sign that takes no space around it. */
        SIGN
    }

    record Glyphs(String text, Style style) implements Typeset {}

    record Line(List<Typeset> items) implements Typeset {}

    record Fraction(Typeset above, Typeset below) implements Typeset {}

    /** Either script may be {@link #NOTHING}. */
    record Scripts(Typeset base, Typeset lower, Typeset upper) implements Typeset {}

    /** The degree of a square root is empty. */
    record Root(Typeset radicand, String degree) implements Typeset {}

    /** Brackets that grow with what they hold. */
    record Fenced(String open, Typeset inside, String close) implements Typeset {}

    /** Alternatives, one below another behind a brace. */
    record Cases(List<Typeset> rows) implements Typeset {}

    static Typeset line(Typeset... items) {
        return new Line(List.of(items));
    }

    static Typeset operator(String sign) {
        return new Glyphs(sign, Style.OPERATOR);
    }

    static Typeset upright(String text) {
        return new Glyphs(text, Style.UPRIGHT);
    }

    /** A symbol as a label writes it: {@code D_b}, {@code [σ_c]} or {@code F(t_1)}. */
    static Typeset symbol(String text) {
        Matcher fenced = Pattern.compile("([^(\\[_]*)([(\\[])([^(\\[]*)([)\\]])(?:_(.+))?")
                .matcher(text);
        if (fenced.matches()) {
            Typeset whole = line(
                    symbol(fenced.group(1)),
                    new Glyphs(fenced.group(2), Style.SIGN),
                    symbol(fenced.group(3)),
                    new Glyphs(fenced.group(4), Style.SIGN));
            return fenced.group(5) == null ? whole : new Scripts(whole, upright(fenced.group(5)), NOTHING);
        }
        int cut = text.indexOf('_');
        if (cut <= 0) {
            return text.isEmpty() ? NOTHING : new Glyphs(text, Style.VARIABLE);
        }
        return new Scripts(
                new Glyphs(text.substring(0, cut), Style.VARIABLE),
                upright(text.substring(cut + 1).replace('-', '−')),
                NOTHING);
    }
}
