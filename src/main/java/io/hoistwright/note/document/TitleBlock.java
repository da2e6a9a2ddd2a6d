package io.hoistwright.note.document;

import static io.hoistwright.console.ui.Texts.t;

import io.hoistwright.message.Translations;
import io.hoistwright.note.draw.Font;
import io.hoistwright.note.draw.Mark;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The frame of GOST 2.104, with its form 2 on the first page and its form 2a on the others. Its figures are millimetres from the page's top left. */
public record TitleBlock(
        String language, String code, String title, String author, String checker, String date, String office) {
    /** The texts of the cells that hold a page's number and the number of pages. No typed text can equal them. */
    public static final String PAGE = "\0page";

    public static final String PAGES = "\0pages";

    private static final double[] COLUMNS = {20, 27, 37, 60, 75, 85};

    /** A text, centred in a rectangle. */
    public record Cell(double x, double y, double width, double height, String text, double size) {}

    private String t(String english) {
        return Translations.of(english, language);
    }

    /** In points. */
    public List<Mark> lines(boolean isFirstPage) {
        double top = isFirstPage ? 252 : 277;
        List<Mark> lines = new ArrayList<>(List.of(
                Mark.Stroke.box(20, 5, 185, 287, 0.45, Mark.NO_FILL), Mark.Stroke.line(0.45, 20, top, 205, top)));
        for (int row = 1; top + 5 * row < 292; row++) {
            lines.add(Mark.Stroke.line(
                    row == 2 || row == 3 ? 0.45 : 0.18, 20, top + 5 * row, row == 3 ? 205 : 85, top + 5 * row));
        }
        IntStream.range(1, COLUMNS.length)
                .forEach(i -> lines.add(Mark.Stroke.line(0.45, COLUMNS[i], top, COLUMNS[i], i == 1 ? top + 15 : 292)));
        double[][] more = isFirstPage
                ? new double[][] {
                    {155, 267, 155, 292},
                    {155, 272, 205, 272},
                    {155, 277, 205, 277},
                    {170, 267, 170, 277},
                    {185, 267, 185, 277},
                    {160, 272, 160, 277},
                    {165, 272, 165, 277}
                }
                : new double[][] {{195, 277, 195, 292}, {195, 284, 205, 284}};
        Stream.of(more).forEach(line -> lines.add(Mark.Stroke.line(0.45, line)));
        return lines.stream().map(line -> line.moved(0, 0, Document.MM)).toList();
    }

    public List<Cell> cells(boolean isFirstPage) {
        List<Cell> cells = new ArrayList<>();
        List<String> headings = List.of(t("Chg."), t("Sh."), t("Doc. No."), t("Sign."), t("Date"));
        IntStream.range(0, headings.size())
                .forEach(i -> cells.add(
                        small(COLUMNS[i], isFirstPage ? 262 : 287, COLUMNS[i + 1] - COLUMNS[i], headings.get(i))));
        if (!isFirstPage) {
            cells.addAll(List.of(
                    new Cell(85, 277, 110, 15, code, 12),
                    new Cell(195, 277, 10, 7, t("Sh."), 7),
                    new Cell(195, 284, 10, 8, PAGE, 9)));
            return cells;
        }
        cells.addAll(List.of(
                new Cell(85, 252, 120, 15, code, 13),
                new Cell(85, 267, 70, 25, title, 10),
                new Cell(155, 277, 50, 15, office, 9),
                small(20, 267, 17, t("Designed")),
                small(37, 267, 23, author),
                small(75, 267, 10, date),
                small(20, 272, 17, t("Checked")),
                small(37, 272, 23, checker),
                small(20, 282, 17, t("Std. ctrl")),
                small(20, 287, 17, t("Approved")),
                small(155, 267, 15, t("Stage")),
                small(170, 267, 15, t("Sh.")),
                small(185, 267, 20, t("Sheets")),
                small(170, 272, 15, PAGE),
                small(185, 272, 20, PAGES)));
        return cells;
    }

    private static Cell small(double x, double y, double width, String text) {
        return new Cell(x, y, width, 5, text, 7);
    }

    /** The size at which a cell's text fits it. */
    public static double fittingSize(Cell cell) {
        double room = (cell.width - 1.2) * Document.MM;
        double length = cell.text.startsWith("\0") ? 0 : Font.REGULAR.width(cell.text, 1);
        double onOneLine = room / Math.max(length, 1e-9);
        double wrapped = Math.sqrt(0.5 * room * cell.height * Document.MM / Math.max(length, 1e-9));
        return Math.min(cell.size, cell.height > 8 ? Math.max(onOneLine, wrapped) : onOneLine);
    }
}
