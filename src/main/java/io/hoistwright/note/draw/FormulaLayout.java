package io.hoistwright.note.draw;

import io.hoistwright.formula.math.Typeset;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Sets a formula in marks, for a medium that cannot set formulas itself. */
public final class FormulaLayout {
    private static final double SCRIPT = 0.72;
    private static final double SMALLEST = 5.5;

    private FormulaLayout() {}

    public static Box of(Typeset formula, double size) {
        if (formula instanceof Typeset.Glyphs glyphs) {
            Box text = Box.text(
                    glyphs.text(),
                    glyphs.style() == Typeset.Style.VARIABLE ? Font.ITALIC : Font.REGULAR,
                    size,
                    Mark.BLACK);
            return text.padded(
                    glyphs.style() == Typeset.Style.OPERATOR
                            ? size * (glyphs.text().equals("·") ? 0.12 : 0.2)
                            : 0,
                    0,
                    0);
        }
        if (formula instanceof Typeset.Fraction fraction) {
            return fraction(of(fraction.above(), size), of(fraction.below(), size), size);
        }
        if (formula instanceof Typeset.Scripts scripts) {
            return scripts(scripts, size);
        }
        if (formula instanceof Typeset.Root root) {
            return root(of(root.radicand(), size), root.degree(), size);
        }
        if (formula instanceof Typeset.Fenced fenced) {
            Box inside = of(fenced.inside(), size);
            return Box.row(List.of(fence(fenced.open(), inside, size), inside, fence(fenced.close(), inside, size)));
        }
        if (formula instanceof Typeset.Cases cases) {
            return cases(cases.rows().stream().map(row -> of(row, size)).toList(), size);
        }
        return Box.row(((Typeset.Line) formula)
                .items().stream().map(item -> of(item, size)).toList());
    }

    private static double axis(double size) {
        return -0.31 * size;
    }

    private static Box fraction(Box above, Box below, double size) {
        double width = Math.max(above.width(), below.width()) + 0.3 * size;
        double gap = 0.16 * size;
        return Box.gap(width)
                .with(above, (width - above.width()) / 2, axis(size) - gap - above.descent())
                .with(below, (width - below.width()) / 2, axis(size) + gap + below.ascent())
                .with(Mark.Stroke.line(0.055 * size, 0, axis(size), width, axis(size)))
                .padded(0.1 * size, 0, 0);
    }

    private static Box scripts(Typeset.Scripts scripts, double size) {
        Box base = of(scripts.base(), size);
        double small = Math.max(SMALLEST, SCRIPT * size);
        Box lower = of(scripts.lower(), small);
        Box upper = of(scripts.upper(), small);
        Box set = lower.marks().isEmpty()
                ? base
                : base.with(lower, base.width(), base.descent() + (upper.marks().isEmpty() ? -0.02 : 0.06) * size);
        return (upper.marks().isEmpty()
                        ? set
                        : set.with(upper, base.width() + 0.06 * size, 0.52 * size - base.ascent() - upper.descent()))
                .padded(0.03 * size, 0, 0);
    }

    private static Box root(Box radicand, String degree, double size) {
        double top = -radicand.ascent() - 0.15 * size;
        double bottom = radicand.descent();
        double knee = bottom - Math.min(0.9 * size, (bottom - top) * 0.45);
        double sign = 0.85 * size;
        Box set = new Box(sign + radicand.width() + 0.15 * size, 0.05 * size - top, bottom, radicand.at(sign, 0))
                .with(Mark.Stroke.line(
                        0.06 * size,
                        0.05 * size,
                        knee + 0.1 * size,
                        0.22 * size,
                        knee,
                        0.48 * size,
                        bottom,
                        0.75 * size,
                        top,
                        sign + radicand.width() + 0.1 * size,
                        top));
        return degree.isEmpty()
                ? set
                : set.with(Box.text(degree, Font.REGULAR, 0.62 * size, Mark.BLACK), 0.1 * size, knee - 0.12 * size);
    }

    private static Box fence(String sign, Box inside, double size) {
        if ("()".contains(sign) && inside.height() < 1.5 * size) {
            return Box.text(sign, Font.REGULAR, size, Mark.BLACK);
        }
        double top = -inside.ascent() - 0.05 * size;
        double height = inside.height() + 0.1 * size;
        double[] shape = switch (sign) {
            case "(", ")" ->
                IntStream.rangeClosed(0, 16)
                        .boxed()
                        .flatMapToDouble(i -> DoubleStream.of(Math.pow(i / 8.0 - 1, 2), i / 16.0))
                        .toArray();
            case "⌈", "⌉" -> new double[] {1, 0, 0, 0, 0, 1};
            case "⌊", "⌋" -> new double[] {0, 0, 0, 1, 1, 1};
            case "{" ->
                new double[] {
                    1.3, 0, 0.8, 0.02, 0.6, 0.08, 0.6, 0.42, 0.45, 0.48, 0, 0.5, 0.45, 0.52, 0.6, 0.58, 0.6, 0.92, 0.8,
                    0.98, 1.3, 1
                };
            default -> new double[] {0.5, 0, 0.5, 1};
        };
        boolean closes = ")⌉⌋".contains(sign);
        double[] line = IntStream.range(0, shape.length)
                .mapToDouble(i -> i % 2 == 1
                        ? top + shape[i] * height
                        : size * (0.12 + 0.26 * (closes ? 1 - shape[i] : shape[i])))
                .toArray();
        return new Box(0.5 * size, -top, top + height, List.of(Mark.Stroke.line(0.06 * size, line)));
    }

    private static Box cases(List<Box> rows, double size) {
        double gap = 0.3 * size;
        double y = axis(size) - (rows.stream().mapToDouble(Box::height).sum() + gap * (rows.size() - 1)) / 2;
        Box stack = Box.EMPTY;
        for (Box row : rows) {
            stack = stack.with(row, 0.15 * size, y + row.ascent());
            y += row.height() + gap;
        }
        return Box.row(List.of(fence("{", stack, size), stack));
    }
}
