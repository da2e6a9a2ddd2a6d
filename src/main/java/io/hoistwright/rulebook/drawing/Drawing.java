package io.hoistwright.rulebook.drawing;

import io.hoistwright.formula.Expression;
import io.hoistwright.formula.Unit;
import io.hoistwright.message.Label;
import io.hoistwright.message.Place;
import java.util.List;

/**
 * A drawing as a rulebook declares it: steps whose coordinates are formulas over a design's values.
 *
 * @param section the note's section that it follows, or empty
 * @param toScale whether its coordinates are real lengths, so that it can go to a CAD program
 * @param variables how many names of its own it has. They are numbered from {@link #FIRST_VARIABLE} down
 */
public record Drawing(String name, Place place, String section, boolean toScale, List<Step> steps, int variables) {
    public static final int FIRST_VARIABLE = -1;

    /** How a line is drawn. */
    public enum Pen {
        THICK,
        THIN,
        AXIS,
        DASHED,
        /** No outline. */
        BARE
    }

    /** What a closed shape is filled with. */
    public enum Fill {
        OPEN,
        HATCH,
        WHITE,
        GREY,
        BLACK
    }

    /** Where a text stands against its point. */
    public enum Align {
        CENTRE,
        LEFT,
        RIGHT
    }

    /** A line of a drawing's file. */
    public sealed interface Step {}

    public record Let(int variable, Expression value) implements Step {}

    /** {@code variable} counts in whole steps from one end to the other. */
    public record Repeat(int variable, Expression from, Expression to, List<Step> body) implements Step {}

    /** The value is 1 if its condition holds. */
    public record Choice(Expression condition, List<Step> then, List<Step> otherwise) implements Step {}

    /** One outline through the points and arcs of its steps. */
    public record Outline(Pen pen, Fill fill, boolean closed, boolean arrow, List<Step> body) implements Step {}

    /** Pairs of x and y. */
    public record Points(List<Expression> coordinates) implements Step {}

    /** Its centre, its radius, and the angles that it runs from and to. */
    public record Arc(Expression x, Expression y, Expression radius, Expression from, Expression to) implements Step {}

    /** A text with its formulas: {@code {0}} stands for the first of them. */
    public record Wording(Label template, List<Figure> figures) {}

    /** A formula in a text, and the unit that it is shown in. */
    public record Figure(Expression value, Unit unit, boolean showsUnit) {}

    public record Text(Expression x, Expression y, Align align, Wording wording) implements Step {}

    /** Between two points, with its line {@code offset} rows to the left of the way from the first to the second. */
    public record Dimension(List<Expression> coordinates, Expression offset, Wording wording) implements Step {}
}
