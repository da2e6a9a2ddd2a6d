package io.hoistwright.note.docx;

import io.hoistwright.formula.math.Typeset;
import io.hoistwright.message.Markup;
import java.util.stream.Collectors;

/** Writes a formula as a native Word equation. */
final class Omml {
    private Omml() {}

    static String of(Typeset formula) {
        return "<m:oMath>" + write(formula) + "</m:oMath>";
    }

    private static String write(Typeset formula) {
        if (formula instanceof Typeset.Glyphs glyphs) {
            return run(glyphs);
        }
        if (formula instanceof Typeset.Fraction fraction) {
            return "<m:f>" + in("num", fraction.above()) + in("den", fraction.below()) + "</m:f>";
        }
        if (formula instanceof Typeset.Scripts scripts) {
            boolean lower = !scripts.lower().equals(Typeset.NOTHING);
            boolean upper = !scripts.upper().equals(Typeset.NOTHING);
            String name = "m:s" + (lower ? "Sub" : "") + (upper ? "Sup" : "");
            return "<" + name + ">" + in("e", scripts.base()) + (lower ? in("sub", scripts.lower()) : "")
                    + (upper ? in("sup", scripts.upper()) : "") + "</" + name + ">";
        }
        if (formula instanceof Typeset.Root root) {
            return "<m:rad>"
                    + (root.degree().isEmpty()
                            ? "<m:radPr><m:degHide m:val=\"1\"/></m:radPr><m:deg/>"
                            : in("deg", Typeset.upright(root.degree())))
                    + in("e", root.radicand()) + "</m:rad>";
        }
        if (formula instanceof Typeset.Fenced fenced) {
            return fenced(fenced.open(), write(fenced.inside()), fenced.close());
        }
        if (formula instanceof Typeset.Cases cases) {
            return fenced(
                    "{",
                    cases.rows().stream()
                            .map(row -> in("e", row))
                            .collect(Collectors.joining("", "<m:eqArr>", "</m:eqArr>")),
                    "");
        }
        return ((Typeset.Line) formula).items().stream().map(Omml::write).collect(Collectors.joining());
    }

    private static String fenced(String open, String inside, String close) {
        return "<m:d><m:dPr><m:begChr m:val=\"" + open + "\"/><m:endChr m:val=\"" + close + "\"/></m:dPr><m:e>" + inside
                + "</m:e></m:d>";
    }

    private static String in(String name, Typeset content) {
        return "<m:" + name + ">" + write(content) + "</m:" + name + ">";
    }

    /** Only plain letters, numbers and operators are left to be read as mathematics. LibreOffice would take anything else for its own markup. */
    private static String run(Typeset.Glyphs glyphs) {
        boolean isMathematics = switch (glyphs.style()) {
            case VARIABLE -> glyphs.text().matches("\\p{L}");
            case NUMBER -> glyphs.text().matches("\\d+([.,]\\d+)?");
            case OPERATOR -> glyphs.text().matches("[=+≤≥<>]");
            default -> false;
        };
        String text = glyphs.style() == Typeset.Style.OPERATOR && !isMathematics
                ? "\u2009" + glyphs.text() + "\u2009"
                : glyphs.text().replace('"', '″').replace('\\', '∖');
        return "<m:r>" + (isMathematics ? "" : "<m:rPr><m:nor/></m:rPr>")
                + "<w:rPr><w:rFonts w:ascii=\"Cambria Math\" w:hAnsi=\"Cambria Math\"/>"
                + (glyphs.style() == Typeset.Style.VARIABLE && !isMathematics ? "<w:i/>" : "")
                + "</w:rPr><m:t xml:space=\"preserve\">" + Markup.escape(text) + "</m:t></m:r>";
    }
}
