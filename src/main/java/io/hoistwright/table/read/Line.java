package io.hoistwright.table.read;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** A row of a sheet that has something in it. */
final class Line {
    private final int number;
    private final ArrayList<Cell> cells = new ArrayList<>(4);
    private int written;

    Line(int number) {
        this.number = number;
    }

    /** From 1, as a spreadsheet counts. */
    int number() {
        return number;
    }

    /** Up to the last filled cell. */
    int width() {
        return cells.size();
    }

    /** How many cells a line of text has, with the empty ones at its end; 0 in a workbook. */
    int written() {
        return written;
    }

    void setWritten(int count) {
        written = count;
    }

    Cell cell(int column) {
        return column >= 0 && column < cells.size() ? cells.get(column) : Cell.EMPTY;
    }

    void set(int column, Cell cell) {
        while (cells.size() <= column) {
            cells.add(Cell.EMPTY);
        }
        cells.set(column, cell);
    }

    /** The columns of the cells that are filled in their own right. */
    List<Integer> own() {
        List<Integer> own = new ArrayList<>();
        for (int column = 0; column < cells.size(); column++) {
            if (cells.get(column).isOwn()) {
                own.add(column);
            }
        }
        return own;
    }

    long values() {
        return cells.stream().filter(cell -> cell.isOwn() && cell.isValue()).count();
    }

    boolean hasMergedColumns() {
        return cells.stream().anyMatch(Cell::fromLeft);
    }

    /** Equal for lines that differ only in spacing and letter case. */
    List<String> wording() {
        return cells.stream()
                .map(cell -> Words.plain(cell.text()).toLowerCase(Locale.ROOT))
                .toList();
    }
}
