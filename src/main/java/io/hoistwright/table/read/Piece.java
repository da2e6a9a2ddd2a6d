package io.hoistwright.table.read;

/**
 * A header cell as it bears on one column.
 *
 * @param shared whether it also stands over other columns
 */
record Piece(Cell cell, Caption caption, int row, int column, boolean shared) {
    static Piece of(Cell cell, int row, int column, boolean shared) {
        return new Piece(cell, Caption.of(cell.text()), row, column, shared);
    }

    String text() {
        return Words.plain(cell.text());
    }

    /** A part of its text, in the same place. */
    Piece with(String text) {
        return of(Cell.typed(text), row, column, shared);
    }
}
