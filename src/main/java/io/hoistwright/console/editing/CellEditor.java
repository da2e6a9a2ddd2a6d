package io.hoistwright.console.editing;

import static io.hoistwright.console.ui.Texts.t;

import com.vaadin.flow.component.grid.Grid;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.component.textfield.TextField;
import com.vaadin.flow.component.textfield.TextFieldVariant;
import com.vaadin.flow.data.value.ValueChangeMode;
import elemental.json.JsonObject;
import io.hoistwright.console.ui.Notices;
import io.hoistwright.console.ui.QuantityField;
import io.hoistwright.console.ui.Ui;
import io.hoistwright.message.BadInputException;
import io.hoistwright.message.RefusedException;
import io.hoistwright.table.TextTable.Line;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Edits one cell of a grid in place. Enter or leaving the cell saves it, and Escape gives it up. Text that cannot be
 * saved stays, marked, until it is mended or given up.
 */
final class CellEditor {
    /** Stores a cell, or throws. */
    interface Saver {
        void save(Line row, int position, String typed);
    }

    private record Open(Line row, int position, String original) {}

    private final TableGrid grid;
    private final Saver saver;
    private final Div complaint = new Div();
    private final TextField field = new TextField();
    private @Nullable Open open;

    CellEditor(TableGrid grid, Saver saver) {
        this.grid = grid;
        this.saver = saver;
        field.addClassName("cell-editor");
        field.addThemeVariants(TextFieldVariant.LUMO_SMALL);
        field.setManualValidation(true);
        field.setAutoselect(true);
        // The server must have every letter, since scrolling can take the field off the page without a blur.
        field.setValueChangeMode(ValueChangeMode.EAGER);
        field.getElement()
                .addEventListener("keydown", event -> finish(true))
                .setFilter("event.key === 'Enter'")
                .stopPropagation();
        field.getElement()
                .addEventListener("keydown", event -> giveUp())
                .setFilter("event.key === 'Escape'")
                .stopPropagation();
        field.addBlurListener(blur -> finish(false));
        List<Grid.Column<Line>> columns = grid.cellColumns();
        columns.forEach(column ->
                column.setEditorComponent(row -> open != null && columns.indexOf(column) == open.position
                        ? field
                        : new Span(grid.text(row, columns.indexOf(column)))));
        grid.addItemDoubleClickListener(click -> begin(click.getItem(), columns.indexOf(click.getColumn())));
        grid.getEditor().addCloseListener(closed -> finish(false));
        grid.addSortListener(sorted -> finish(false));
        grid.getElement().executeJs("hoistwright.editCells(this)");
        grid.getElement()
                .addEventListener("cell-enter", event -> {
                    JsonObject cell = event.getEventData().getObject("event.detail");
                    // Vaadin numbers columns as they are added, and the first is that of the line numbers.
                    int position = Integer.parseInt(cell.getString("column").replaceAll("\\D", "")) - 1;
                    begin(
                            grid.getDataCommunicator().getKeyMapper().get(cell.getString("key")),
                            position < columns.size() ? position : -1);
                })
                .addEventData("event.detail");
    }

    /** Where it says why a cell was not saved. */
    Div complaint() {
        return complaint;
    }

    boolean hasUnsavedText() {
        return open != null && !field.getValue().equals(open.original);
    }

    void begin(@Nullable Line row, int position) {
        if (row == null
                || position < 0
                || (open != null && open.row.equals(row) && open.position == position)
                || !finish(false)) {
            return;
        }
        String text = QuantityField.unambiguous(grid.text(row, position));
        field.setValue(text);
        field.setInvalid(false);
        field.setAriaLabel(t("line {0}", row.number()));
        field.getElement().setAttribute("data-saved", text);
        open = new Open(row, position, text);
        grid.getEditor().editItem(row);
        field.focus();
    }

    /** False if the text cannot be saved. */
    boolean finish(boolean byKey) {
        Open cell = open;
        if (cell == null) {
            return true;
        }
        open = null;
        try {
            if (!field.getValue().equals(cell.original)) {
                saver.save(cell.row, cell.position, field.getValue());
            }
        } catch (BadInputException e) {
            open = cell;
            field.setInvalid(true);
            complain(t("Line {0} is not saved: {1}", cell.row.number(), String.join(" ", Notices.sentences(e))));
            return false;
        } catch (RefusedException e) {
            close(byKey);
            complain(String.join(" ", Notices.sentences(e)));
            return true;
        }
        close(byKey);
        return true;
    }

    private void complain(String text) {
        complaint.removeAll();
        Div notice = Ui.notice("bad", "✕ " + text, Ui.quiet(t("Give it up"), this::giveUp));
        notice.getElement().setAttribute("role", "alert");
        complaint.add(notice);
    }

    private void giveUp() {
        open = null;
        close(true);
    }

    private void close(boolean refocus) {
        complaint.removeAll();
        grid.getEditor().cancel();
        // Closing the editor redraws the row as it was when it was opened.
        grid.getDataProvider().refreshAll();
        if (refocus) {
            grid.getElement().executeJs("setTimeout(() => this.cell?.focus(), 50)");
        }
    }
}
