package io.hoistwright.console.releases;

import static io.hoistwright.console.ui.Texts.t;

import com.vaadin.flow.component.details.Details;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Span;
import io.hoistwright.console.ui.Table;
import io.hoistwright.console.ui.Ui;
import io.hoistwright.release.diff.Change;
import io.hoistwright.release.diff.FileDiff;
import java.util.Comparator;
import java.util.List;

/** What differs between two trees of files: tables by cell, and other files by line. */
public final class FileChanges extends Div {
    private static final int OPEN_FILES = 6;
    private static final int MOST_ROWS = 300;

    public FileChanges(List<FileDiff> files) {
        add(Ui.onlyIf(files.isEmpty(), Ui.muted(t("No file is changed."))));
        int opened = 0;
        for (FileDiff file : files.stream()
                .sorted(Comparator.comparing(file -> file.path().contains("/examples/")))
                .toList()) {
            Details details = Ui.lazy(file.path() + " · " + word(file.change()), () -> of(file));
            details.setOpened(!file.path().contains("/examples/") && opened++ < OPEN_FILES);
            add(details);
        }
    }

    private static String word(Change change) {
        return switch (change) {
            case ADDED -> t("added");
            case REMOVED -> t("removed");
            default -> t("changed");
        };
    }

    public static Div of(FileDiff file) {
        int more =
                file.omitted() + Math.max(0, file.cells().size() + file.lines().size() - MOST_ROWS);
        return new Div(
                file.cells().isEmpty() ? lines(file) : cells(file),
                Ui.onlyIf(more > 0, Ui.muted(t("and {0} more", more))));
    }

    private static Table cells(FileDiff file) {
        Table table = new Table("plain cells", "", t("Line"), t("Row"), t("Column"), t("Before"), t("After"));
        file.cells().stream()
                .limit(MOST_ROWS)
                .forEach(cell -> table.row(
                        word(cell.change()),
                        cell.line(),
                        cell.row(),
                        cell.column(),
                        shown("old", cell, cell.before()),
                        shown("new", cell, cell.after())));
        return table;
    }

    /** A whole row is a line of CSV, which is hard to read without spaces. */
    private static Span shown(String tone, FileDiff.CellChange cell, String text) {
        return Ui.span(
                text.isEmpty() ? "" : tone,
                cell.column().isEmpty() ? text.replaceAll(",++$", "").replace(",", ", ") : text);
    }

    private static Table lines(FileDiff file) {
        Table table = new Table("lines");
        file.lines().stream()
                .limit(MOST_ROWS)
                .forEach(line -> table.row(
                                line.line(),
                                line.change() == Change.ADDED ? "+" : line.change() == Change.REMOVED ? "−" : "",
                                line.text())
                        .setClassName(line.change().id()));
        return table;
    }
}
