package io.hoistwright.console.editing;

import static io.hoistwright.console.ui.Texts.t;

import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.checkbox.Checkbox;
import com.vaadin.flow.component.details.Details;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.select.Select;
import com.vaadin.flow.component.textfield.TextArea;
import com.vaadin.flow.component.textfield.TextField;
import com.vaadin.flow.data.value.ValueChangeMode;
import io.hoistwright.console.Office;
import io.hoistwright.console.releases.FileChanges;
import io.hoistwright.console.ui.Form;
import io.hoistwright.console.ui.Notices;
import io.hoistwright.console.ui.Table;
import io.hoistwright.console.ui.Ui;
import io.hoistwright.console.ui.Uploads;
import io.hoistwright.edit.EditableTable;
import io.hoistwright.edit.TableImport;
import io.hoistwright.message.BadInputException;
import io.hoistwright.message.Problem;
import io.hoistwright.message.RefusedException;
import io.hoistwright.release.diff.TreeDiff;
import io.hoistwright.table.CommonColumns;
import io.hoistwright.table.FileTree;
import io.hoistwright.table.read.Heading;
import io.hoistwright.table.read.Hints;
import io.hoistwright.table.read.ReadTable;
import io.hoistwright.table.read.TableReader;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;

/** Takes rows from a file or from pasted cells, and shows what they would add, change and retire before any is taken. */
final class ImportDialog {
    private static final String LEFT_OUT = "-";

    private final Office office;
    private final EditableTable table;
    private final FileTree files;
    private final Consumer<UnaryOperator<FileTree>> apply;
    private final Form form = new Form("");
    private final Div preview = Ui.div("stack");
    private final Checkbox whole = new Checkbox();
    private final Map<String, String> mapped;
    private String sheet = "";
    private String encoding = "";
    private Optional<Function<Hints, ReadTable>> source = Optional.empty();
    private Optional<ReadTable> accepted = Optional.empty();
    private Optional<Button> confirm = Optional.empty();

    ImportDialog(Office office, EditableTable table, FileTree files, Consumer<UnaryOperator<FileTree>> apply) {
        this.office = office;
        this.table = table;
        this.files = files;
        this.apply = apply;
        this.mapped = new HashMap<>(office.mappings().of(table));
        whole.setLabel(
                table.canRetire()
                        ? t("This is the whole catalog: retire the rows that it lacks")
                        : t("This is the whole table: remove the rows that it lacks"));
        Ui.onChange(whole, any -> read());
        form.setWidth("64rem");
    }

    void upload() {
        form.setHeaderTitle(t("Import a file"));
        form.with(Uploads.of(this::take));
        form.with(Ui.muted(t("XLSX, XLS, CSV or text, with a header that names the columns and their units.")));
        open();
    }

    void take(String name, byte[] content) {
        sheet = "";
        encoding = "";
        source = Optional.of(hints -> TableReader.read(content, name, TableImport.target(table), hints));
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
            source = Optional.of(hints -> TableReader.readPasted(text, TableImport.target(table), hints));
            read();
        });
        open();
    }

    private void open() {
        form.with(whole);
        form.with(preview);
        confirm = Optional.of(form.open(t("Take into the draft"), () -> {
            ReadTable read = accepted.orElseThrow();
            apply.accept(latest -> {
                if (!table.isIn(latest)) {
                    throw RefusedException.conflict(
                            "Someone else has changed this table meanwhile. Close this, and import again.");
                }
                return new TableImport(table, read, whole.getValue()).into(latest);
            });
            read.headings().stream()
                    .filter(Heading::isPositional)
                    .map(Heading::text)
                    .forEach(mapped::remove);
            office.mappings().remember(office.person(), table, mapped);
        }));
        confirm.ifPresent(button -> button.setEnabled(false));
    }

    private void read() {
        preview.removeAll();
        accepted = Optional.empty();
        source.ifPresent(reader -> form.attempt(() -> {
            ReadTable read = reader.apply(new Hints(sheet, encoding, mapped));
            preview.add(choices(read), columns(read));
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
        List<Problem> doubts = plan.doubts(files);
        preview.add(Ui.notice(
                "plain",
                table.canRetire()
                        ? t(
                                "Rows to add: {0}. To change: {1}. To retire: {2}.",
                                plan.added(), plan.changed(), plan.dropped())
                        : t(
                                "Rows to add: {0}. To change: {1}. To remove: {2}.",
                                plan.added(), plan.changed(), plan.dropped())));
        if (!doubts.isEmpty()) {
            preview.add(Ui.notice(
                    "caution",
                    doubts.stream().limit(20).map(doubt -> "! " + t(doubt)).collect(Collectors.joining("\n"))
                            + (doubts.size() > 20 ? "\n" + t("and {0} more", doubts.size() - 20) : "")));
        }
        if (!plan.changesNothing()) {
            preview.add(FileChanges.of(TreeDiff.of(files, plan.into(files), table.path())));
            accepted = Optional.of(read);
        }
    }

    private Div choices(ReadTable read) {
        Select<String> sheets = Ui.select(t("Sheet"), read.sheets(), name -> name);
        sheets.setValue(read.sheet().isEmpty() ? null : read.sheet());
        Ui.onChange(sheets, name -> {
            sheet = name;
            read();
        });
        Select<String> encodings = Ui.select(t("Encoding"), TableReader.ENCODINGS, name -> name);
        encodings.setValue(read.encoding().isEmpty() ? null : read.encoding());
        Ui.onChange(encodings, name -> {
            encoding = name;
            read();
        });
        return Ui.row(
                Ui.onlyIf(read.sheets().size() > 1, sheets),
                Ui.onlyIf(
                        read.sheets().isEmpty()
                                && (!read.encoding().isEmpty()
                                        || !read.problems().isEmpty()),
                        encodings));
    }

    private Details columns(ReadTable read) {
        Map<String, String> names = new LinkedHashMap<>();
        table.entries()
                .forEach(entry -> names.put(
                        entry.column().name(), TableGrid.labelOf(entry, name -> t(CommonColumns.label(name)))));
        names.put(LEFT_OUT, t("Leave this column out"));
        Table mapping = new Table("plain", t("In your file"), t("Taken as"), t("Unit"));
        for (Heading heading : read.headings()) {
            Select<String> field = Ui.select("", names.keySet(), name -> names.getOrDefault(name, name));
            field.setAriaLabel(heading.text());
            field.setWidth("24rem");
            field.setValue(
                    !heading.field().isEmpty()
                            ? heading.field()
                            : "".equals(mapped.get(heading.text())) ? LEFT_OUT : null);
            TextField unit = new TextField("", heading.unit(), "");
            unit.setAriaLabel(t("Unit of {0}", heading.text()));
            unit.setWidth("8rem");
            Consumer<String> remap = symbol -> field.getOptionalValue().ifPresent(name -> {
                mapped.put(
                        heading.text(),
                        name.equals(LEFT_OUT) ? "" : symbol.isBlank() ? name : name + " [" + symbol + "]");
                read();
            });
            Ui.onChange(field, any -> remap.accept(""));
            Ui.onChange(unit, remap);
            mapping.row(heading.text(), field, unit);
        }
        Details details = new Details(t("How the columns are understood"), mapping);
        details.setOpened(!read.problems().isEmpty()
                || read.headings().stream().anyMatch(heading -> mapped.containsKey(heading.text())));
        return Ui.onlyIf(!read.headings().isEmpty(), details);
    }
}
