package io.hoistwright.console.editing;

import static io.hoistwright.console.ui.Texts.t;

import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.checkbox.Checkbox;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.textfield.TextArea;
import com.vaadin.flow.data.value.ValueChangeMode;
import io.hoistwright.console.Office;
import io.hoistwright.console.releases.FileChanges;
import io.hoistwright.console.ui.Form;
import io.hoistwright.console.ui.Notices;
import io.hoistwright.console.ui.ReadingChoices;
import io.hoistwright.console.ui.Ui;
import io.hoistwright.console.ui.Uploads;
import io.hoistwright.edit.EditableTable;
import io.hoistwright.edit.TableImport;
import io.hoistwright.message.BadInputException;
import io.hoistwright.release.ColumnMappings;
import io.hoistwright.release.diff.TreeDiff;
import io.hoistwright.table.CommonColumns;
import io.hoistwright.table.FileTree;
import io.hoistwright.table.read.Hints;
import io.hoistwright.table.read.ReadTable;
import io.hoistwright.table.read.TableReader;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.UnaryOperator;

/** Takes rows from a file or from pasted cells, and shows what they would add, change and retire before any is taken. */
final class ImportDialog {

    private final Office office;
    private final EditableTable table;
    private final FileTree files;
    private final Consumer<UnaryOperator<FileTree>> apply;
    private final Form form = new Form("");
    private final Div preview = Ui.div("stack");
    private final Checkbox whole = new Checkbox();
    private final ColumnMappings.Scope scope;
    private final ReadingChoices choices;
    private Optional<Function<Hints, ReadTable>> source = Optional.empty();
    private Optional<ReadTable> accepted = Optional.empty();
    private Optional<Button> confirm = Optional.empty();

    ImportDialog(Office office, EditableTable table, FileTree files, Consumer<UnaryOperator<FileTree>> apply) {
        this.office = office;
        this.table = table;
        this.files = files;
        this.apply = apply;
        this.scope = ColumnMappings.Scope.of(table);
        Map<String, String> labels = new LinkedHashMap<>();
        table.entries()
                .forEach(entry -> labels.put(
                        entry.column().name(), TableGrid.labelOf(entry, name -> t(CommonColumns.label(name)))));
        this.choices = new ReadingChoices(labels, office.mappings().of(scope), this::read);
        whole.setLabel(
                table.canRetire()
                        ? t("This is the whole catalog: retire the rows that it lacks")
                        : t("This is the whole table: remove the rows that it lacks"));
        Ui.onChange(whole, any -> read());
        form.setWidth("72rem");
    }

    void upload() {
        form.setHeaderTitle(t("Import a file"));
        form.with(Uploads.of(this::take));
        form.with(Ui.muted(t("XLSX, XLS, CSV or text, with a header that names the columns and their units.")));
        open();
    }

    void take(String name, byte[] content) {
        choices.forgetFile();
        source = Optional.of(hints -> TableReader.read(content, name, scope.target(), hints));
        read();
    }

    void paste() {
        form.setHeaderTitle(t("Paste rows"));
        TextArea cells = form.with(new TextArea(t("Cells copied from a spreadsheet")));
        cells.setHelperText(
                t("Copy the header too. Without it, the columns must be in the order and units of the grid."));
        cells.setHeight("10rem");
        cells.setValueChangeMode(ValueChangeMode.LAZY);
        Ui.onChange(cells, text -> {
            source = Optional.of(hints -> TableReader.readPasted(text, scope.target(), hints));
            read();
        });
        open();
    }

    private void open() {
        form.with(whole);
        form.with(preview);
        confirm = Optional.of(form.open(t("Take into the draft"), () -> {
            ReadTable read = accepted.orElseThrow();
            apply.accept(new TableImport(table, read, whole.getValue())::into);
            office.mappings().remember(office.person(), scope, choices.mappings());
        }));
        confirm.ifPresent(button -> button.setEnabled(false));
    }

    private void read() {
        preview.removeAll();
        accepted = Optional.empty();
        source.ifPresent(reader -> form.attempt(() -> {
            ReadTable read = reader.apply(choices.hints());
            preview.add(choices.of(read));
            if (read.problems().isEmpty()) {
                describe(read);
            } else {
                preview.add(Notices.panel(new BadInputException(read.problems())));
            }
        }));
        confirm.ifPresent(button -> button.setEnabled(accepted.isPresent()));
    }

    private void describe(ReadTable read) {
        TableImport plan = new TableImport(table, read, whole.getValue());

        preview.add(Ui.notice(
                "plain",
                table.canRetire()
                        ? t(
                                "Rows to add: {0}. To change: {1}. To retire: {2}.",
                                plan.added(), plan.changed(), plan.dropped())
                        : t(
                                "Rows to add: {0}. To change: {1}. To remove: {2}.",
                                plan.added(), plan.changed(), plan.dropped())));
        preview.add(ReadingChoices.doubts(plan.doubts(files)));
        if (!plan.changesNothing()) {
            preview.add(FileChanges.of(TreeDiff.of(files, plan.into(files), table.path())));
            accepted = Optional.of(read);
        }
    }
}
