package io.hoistwright.table.read;

import io.hoistwright.table.CellText;

/**
 * A cell of any format, before it is understood.
 *
 * @param shown a number with the zeros that its format adds; otherwise the same as the text
 * @param fromLeft whether it is merged with the cell on its left
 * @param fromAbove whether it is merged with the cell above it
 */
record Cell(Kind kind, String text, String shown, boolean fromLeft, boolean fromAbove) {
    static final Cell EMPTY = of(Kind.TEXT, "");

    enum Kind {
        TEXT,
        /** Text that an apostrophe marks as meaning nothing but itself. */
        LITERAL,
        /** Stored as a number, so that its point is a decimal point. A unit from its format may follow. */
        NUMBER,
        DATE,
        ERROR,
        /** A formula whose result the file does not hold. */
        UNCALCULATED,
        /** A number whose format shows it in thousands. */
        SCALED
    }

    static Cell of(Kind kind, String text) {
        return new Cell(kind, text, text, false, false);
    }

    static Cell typed(String text) {
        String tidy = CellText.tidy(text);
        return tidy.isEmpty() ? EMPTY : of(Kind.TEXT, tidy);
    }

    Cell merged(boolean left, boolean above) {
        return new Cell(kind, text, shown, left, above);
    }

    boolean isEmpty() {
        return text.isEmpty();
    }

    /** Filled, and not merely covered by a merged neighbour. */
    boolean isOwn() {
        return !isEmpty() && !fromLeft && !fromAbove;
    }

    boolean isText() {
        return kind == Kind.TEXT || kind == Kind.LITERAL;
    }

    boolean isDash() {
        return kind == Kind.TEXT && CellText.isDash(text);
    }

    /** Whether it holds a figure, with or without a unit. */
    boolean isValue() {
        return !isText() || Figure.in(text).filter(Figure::hasKnownUnit).isPresent();
    }
}
