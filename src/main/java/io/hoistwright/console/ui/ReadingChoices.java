package io.hoistwright.console.ui;

import static io.hoistwright.console.ui.Texts.t;

import com.vaadin.flow.component.details.Details;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.select.Select;
import com.vaadin.flow.component.textfield.TextField;
import io.hoistwright.message.Problem;
import io.hoistwright.table.read.Heading;
import io.hoistwright.table.read.Hints;
import io.hoistwright.table.read.ReadTable;
import io.hoistwright.table.read.TableReader;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Collectors;

/** Lets the visitor correct how a table is read: its sheet, its encoding, and what each column holds. */
public final class ReadingChoices {
    private static final String LEFT_OUT = "-";

    private final Map<String, String> labels;
    private final Map<String, String> mapped;
    private final Runnable changed;
    private String sheet = "";
    private String encoding = "";

    /** {@code labels} names each field that a column may hold. */
    public ReadingChoices(Map<String, String> labels, Map<String, String> remembered, Runnable changed) {
        this.labels = new LinkedHashMap<>(labels);
        this.labels.put(LEFT_OUT, t("Leave this column out"));
        this.mapped = new HashMap<>(remembered);
        this.changed = changed;
    }

    public Hints hints() {
        return new Hints(sheet, encoding, mapped);
    }

    public void forgetFile() {
        sheet = "";
        encoding = "";
    }

    public Div of(ReadTable read) {
        return Ui.div("stack", choices(read), columns(read));
    }

    private Div choices(ReadTable read) {
        Select<String> sheets = Ui.select(t("Sheet"), read.sheets(), name -> name);
        sheets.setValue(read.sheet().isEmpty() ? null : read.sheet());
        Ui.onChange(sheets, name -> {
            sheet = name;
            changed.run();
        });
        Select<String> encodings = Ui.select(t("Encoding"), TableReader.ENCODINGS, name -> name);
        encodings.setValue(read.encoding().isEmpty() ? null : read.encoding());
        Ui.onChange(encodings, name -> {
            encoding = name;
            changed.run();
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
        Table mapping = new Table("plain", t("In your file"), t("Taken as"), t("Unit"));
        for (Heading heading : read.headings()) {
            Select<String> field = Ui.select("", labels.keySet(), name -> labels.getOrDefault(name, name));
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
                changed.run();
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

    /** The first few of them; hidden if there are none. */
    public static Div doubts(List<Problem> doubts) {
        int shown = 20;
        return Ui.onlyIf(
                !doubts.isEmpty(),
                Ui.notice(
                        "caution",
                        doubts.stream()
                                        .limit(shown)
                                        .map(doubt -> "! " + t(doubt))
                                        .collect(Collectors.joining("\n"))
                                + (doubts.size() > shown ? "\n" + t("and {0} more", doubts.size() - shown) : "")));
    }
}
