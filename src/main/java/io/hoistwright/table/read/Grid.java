package io.hoistwright.table.read;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.TreeMap;

/** The cells of one sheet, whatever format they came in. */
final class Grid {
    private final String name;
    private final boolean hidden;
    private final Budget budget;
    private final TreeMap<Integer, Line> lines = new TreeMap<>();
    private final BitSet hiddenRows = new BitSet();
    private char separator;

    Grid(String name, boolean hidden, Budget budget) {
        this.name = name;
        this.hidden = hidden;
        this.budget = budget;
    }

    String name() {
        return name;
    }

    boolean isHidden() {
        return hidden;
    }

    List<Line> lines() {
        return List.copyOf(lines.values());
    }

    /** That of a text file; 0 in a workbook. */
    char separator() {
        return separator;
    }

    void setSeparator(char character) {
        separator = character;
    }

    void hide(int row) {
        hiddenRows.set(row);
    }

    boolean hides(int row) {
        return hiddenRows.get(row);
    }

    void put(int row, int column, Cell cell) {
        if (!cell.isEmpty()) {
            Budget.requireColumns(column + 1);
            budget.spendText(cell.text());
            Line line = lines.computeIfAbsent(row, Line::new);
            Budget.requireLines(lines.size());
            budget.spendCells(Math.max(1, column + 1 - line.width()));
            line.set(column, cell);
        }
    }

    void setWritten(int row, int cells) {
        Optional.ofNullable(lines.get(row)).ifPresent(line -> line.setWritten(cells));
    }

    /** Every cell of the range takes what the user sees there, even if it still holds a value of its own. */
    void merge(int top, int left, int bottom, int right) {
        budget.spendCells(1);
        int last = Math.min(right, Budget.MOST_COLUMNS - 1);
        if (bottom < top || last < left) {
            return;
        }
        Cell first = lines.getOrDefault(top, new Line(top)).cell(left);
        for (Line line : lines.subMap(top, true, bottom, true).values()) {
            budget.spendCells(last + 1L - Math.min(left, line.width()));
            int end = first.isEmpty() ? Math.min(last, line.width() - 1) : last;
            for (int column = left; column <= end; column++) {
                line.set(column, first.isEmpty() ? first : first.merged(column > left, line.number() > top));
            }
        }
    }
}
