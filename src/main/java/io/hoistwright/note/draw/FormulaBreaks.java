package io.hoistwright.note.draw;

import io.hoistwright.formula.math.Typeset;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Finds where a formula may be broken into lines of a width. */
public record FormulaBreaks(double size, double width) {
    /** It breaks before a sign of comparison; within a side only if that is too wide, and then before any operator or after a separator. */
    public List<Typeset> pieces(Typeset formula) {
        return split(flat(formula), "=≠<>≤≥"::contains).stream()
                .flatMap(side -> fits(side, width) ? Stream.of(side) : split(unfolded(side), sign -> true).stream())
                .toList();
    }

    private boolean fits(Typeset formula, double room) {
        return FormulaLayout.of(formula, size).width() <= room;
    }

    /** Whatever cannot stand on one line is rewritten with plain brackets, inside which a line may break. */
    private Stream<Typeset> unfolded(Typeset formula) {
        // Room is left for the operator and the brackets that stand beside it.
        return flat(formula).flatMap(item -> fits(item, width - 5 * size) ? Stream.of(item) : flat(inline(item)));
    }

    private Typeset inline(Typeset item) {
        if (item instanceof Typeset.Fenced fenced) {
            return bracketed(fenced.open(), fenced.inside(), fenced.close());
        }
        if (item instanceof Typeset.Fraction fraction) {
            return Typeset.line(
                    bracketed("(", fraction.above(), ")"),
                    Typeset.operator("/"),
                    bracketed("(", fraction.below(), ")"));
        }
        if (item instanceof Typeset.Root root) {
            return scripted(
                    bracketed("(", root.radicand(), ")"),
                    Typeset.NOTHING,
                    Typeset.upright("1/" + (root.degree().isEmpty() ? "2" : root.degree())));
        }
        if (item instanceof Typeset.Scripts scripts) {
            return scripted(
                    scripts.base() instanceof Typeset.Fenced
                            ? inline(scripts.base())
                            : bracketed("(", scripts.base(), ")"),
                    scripts.lower(),
                    scripts.upper());
        }
        if (item instanceof Typeset.Cases cases) {
            return bracketed(
                    "(",
                    new Typeset.Line(cases.rows().stream()
                            .flatMap(row -> Stream.of(Typeset.operator(";"), row))
                            .skip(1)
                            .toList()),
                    ")");
        }
        return item;
    }

    private Typeset bracketed(String open, Typeset inside, String close) {
        return Typeset.line(
                new Typeset.Glyphs(open, Typeset.Style.SIGN),
                new Typeset.Line(unfolded(inside).toList()),
                new Typeset.Glyphs(close, Typeset.Style.SIGN));
    }

    /** The scripts go on the closing bracket. */
    private static Typeset scripted(Typeset bracketed, Typeset lower, Typeset upper) {
        List<Typeset> items = new ArrayList<>(flat(bracketed).toList());
        items.add(new Typeset.Scripts(items.remove(items.size() - 1), lower, upper));
        return new Typeset.Line(items);
    }

    private static List<Typeset> split(Stream<Typeset> items, Predicate<String> before) {
        List<List<Typeset>> pieces = new ArrayList<>();
        items.forEach(item -> {
            if (pieces.isEmpty()
                    || (item instanceof Typeset.Glyphs glyphs
                            && glyphs.style() == Typeset.Style.OPERATOR
                            && before.test(glyphs.text()))) {
                pieces.add(new ArrayList<>());
            }
            pieces.get(pieces.size() - 1).add(item);
            if (item instanceof Typeset.Glyphs glyphs && glyphs.text().matches("[;,]\\h*") && before.test(";")) {
                pieces.add(new ArrayList<>());
            }
        });
        return pieces.stream().<Typeset>map(Typeset.Line::new).toList();
    }

    private static Stream<Typeset> flat(Typeset formula) {
        return formula instanceof Typeset.Line line
                ? line.items().stream().flatMap(FormulaBreaks::flat)
                : Stream.of(formula);
    }
}
