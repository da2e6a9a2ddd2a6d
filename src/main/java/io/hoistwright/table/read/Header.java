package io.hoistwright.table.read;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The rows that name a table's columns.
 *
 * @param main the index among them of the row by which the header was found
 * @param banner whether the last row names the figures of all the grouped columns, from the table's left edge
 */
record Header(List<Line> lines, int main, boolean banner) {
    static final Header NONE = new Header(List.of(), 0, false);

    /** For each column, the cells over it from the top down. */
    List<List<Piece>> stacks(int width) {
        List<List<Piece>> stacks = new ArrayList<>();
        IntStream.range(0, width).forEach(column -> stacks.add(new ArrayList<>()));
        for (int row = 0; row < lines.size() - (banner ? 1 : 0); row++) {
            Line line = lines.get(row);
            int[] origins = origins(row, width);
            for (int column = 0; column < width; column++) {
                int origin = origins[column];
                if (origin >= 0
                        && !line.cell(origin).fromAbove()
                        && !line.cell(origin).isDash()) {
                    boolean shared =
                            row < main || origin < column || (column + 1 < width && origins[column + 1] == origin);
                    stacks.get(column).add(Piece.of(line.cell(origin), line.number(), origin, shared));
                }
            }
        }
        if (banner) {
            Line line = lines.get(lines.size() - 1);
            int column = line.own().get(0);
            stacks.stream()
                    .filter(stack -> stack.stream().anyMatch(Piece::shared))
                    .forEach(stack -> stack.add(Piece.of(line.cell(column), line.number(), column, true)));
        }
        return stacks;
    }

    /** The column whose cell stands over each column, or -1. Text has no merged cells, so blanks must stand for them. */
    private int[] origins(int row, int width) {
        Line line = lines.get(row);
        boolean merges = line.hasMergedColumns();
        int[] origins = new int[width];
        for (int column = 0; column < width; column++) {
            Cell cell = line.cell(column);
            boolean spread =
                    column > 0 && origins[column - 1] >= 0 && cell.isEmpty() && !merges && spreads(row, column);
            origins[column] = cell.fromLeft() || spread ? origins[column - 1] : cell.isEmpty() ? -1 : column;
        }
        return origins;
    }

    private boolean spreads(int row, int column) {
        // A row's only cell is a caption for the whole group, and runs on past the subgroups above it.
        int bounding = lines.get(row).own().size() == 1 ? Math.min(row, 1) : row;
        if (lines.subList(0, bounding).stream()
                .anyMatch(above -> above.cell(column).isOwn())) {
            return false;
        }
        return lines.subList(row + 1, lines.size()).stream()
                        .anyMatch(below -> below.cell(column).isOwn())
                || isSecondOfPair(column);
    }

    /** "Gross / net" stands over two columns, of which the second has no header cell at all. */
    private boolean isSecondOfPair(int column) {
        Line top = lines.get(0);
        int start = column;
        while (start > 0 && !top.cell(start).isOwn()) {
            start--;
        }
        return lines.size() > 1
                && top.cell(start).text().matches("(?s).*\\p{L}{4} ?/ ?\\p{L}{4}.*")
                && lines.stream().noneMatch(line -> line.cell(column).isOwn())
                && lines.stream().anyMatch(line -> line.cell(column - 1).isOwn());
    }

    /** Whether this only repeats rows of an earlier header. */
    boolean repeats(Header earlier) {
        List<List<String>> known = earlier.lines.stream().map(Line::wording).toList();
        return lines.stream().map(Line::wording).allMatch(known::contains);
    }
}
