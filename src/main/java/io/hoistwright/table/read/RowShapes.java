package io.hoistwright.table.read;

import io.hoistwright.message.Message;
import io.hoistwright.message.Problems;
import java.util.List;
import java.util.function.Function;

/** Looks for rows with a cell too many or too few, in which every later figure stands under the wrong heading. */
record RowShapes(Job job, Grid grid, Addresses addresses, List<Source> sources, Function<Line, Problems> problemsOf) {
    void check(Header header, List<Line> lines) {
        // The header's length, unless every row ends in more separators than it does.
        int usual = Math.max(
                header.lines().stream().mapToInt(Line::written).max().orElse(Integer.MAX_VALUE),
                lines.stream().mapToInt(Line::written).min().orElse(0));
        int lastFigure = sources.stream()
                .filter(source -> source.field() != null
                        && (!source.field().column().isText() || !source.units().isEmpty()))
                .mapToInt(Source::column)
                .max()
                .orElse(-1);
        for (Line line : lines) {
            checkLength(line, usual, lastFigure);
            if (grid.hides(line.number())) {
                job.warnings()
                        .add(
                                addresses.cell(line.number(), 0),
                                "This row is hidden in the sheet, and is read like the others.");
            }
        }
        sources.stream()
                .filter(source -> source.field() != null
                        && source.field().column().isText()
                        && job.target().repeatsDown(source.field()))
                .forEach(source -> checkNames(source, lines));
    }

    private void checkLength(Line line, int usual, int lastFigure) {
        if (grid.separator() == ',' && line.written() > usual) {
            problemsOf
                    .apply(line)
                    .add(
                            addresses.cell(line.number(), usual),
                            "The row has {0} cells and the header {1}. Use a decimal point, and quote any text with a comma.",
                            line.written(),
                            usual);
        } else if (line.written() > 0 && line.written() <= lastFigure) {
            job.warnings()
                    .add(
                            addresses.cell(line.number(), line.written()),
                            "The row ends before this cell. Check that no cell is left out of it, which would shift its figures.");
        }
    }

    /** Where names are left blank to mean "as above", a row that has lost its blank has a figure for a name. */
    private void checkNames(Source source, List<Line> lines) {
        int column = source.column();
        if (source.stored()
                && lines.stream().noneMatch(line -> line.cell(column).isEmpty())) {
            return;
        }
        long figures =
                lines.stream().filter(line -> isFigure(line.cell(column))).count();
        long filled = lines.stream().filter(line -> line.cell(column).isOwn()).count();
        for (int i = 1; i < lines.size() && 2 * figures <= filled; i++) {
            Line line = lines.get(i);
            if (isFigure(line.cell(column)) && line.width() == lines.get(i - 1).width() - 1) {
                job.problems()
                        .add(
                                addresses.cell(line.number(), column),
                                "The figure {0} stands among names, and its row is a cell short. Move the row's cells to the right.",
                                Message.quote(line.cell(column).text()));
            }
        }
    }

    private static boolean isFigure(Cell cell) {
        return cell.isOwn()
                && Figure.in(cell.text())
                        .filter(figure -> figure.unit().isEmpty())
                        .isPresent();
    }
}
