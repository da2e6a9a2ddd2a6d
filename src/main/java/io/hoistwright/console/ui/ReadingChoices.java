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
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Lets the visitor correct how a table is read: its sheet, its encoding, and what each column holds. */
public final class ReadingChoices {
    private static final String LEFT_OUT = "-";

    private final Map<String, String> labels;
    private final Map<String, String> mapped;
    private final Map<String, String> constants = new LinkedHashMap<>();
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
        return new Hints(sheet, encoding, mapped).withValues(constants);
    }

    /** What is worth remembering for the next file. */
    public Map<String, String> mappings() {
        return Map.copyOf(mapped);
    }

    public void forgetFile() {
        sheet = "";
        encoding = "";
        constants.clear();
    }

    public Div of(ReadTable read) {
        return Ui.div("stack", choices(read), columns(read));
    }

    private Div choices(ReadTable read) {
        Select<String> sheets = Ui.select(
                t("Sheet"),
                Stream.concat(read.sheets().stream(), Stream.of(Hints.ALL_SHEETS))
                        .toList(),
                name -> name.equals(Hints.ALL_SHEETS) ? t("All sheets") : name);
        sheets.setValue(sheet.equals(Hints.ALL_SHEETS) ? sheet : read.sheet().isEmpty() ? null : read.sheet());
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
        Table mapping = new Table("plain", t("In your file"), t("Taken as"), t("Unit"), t("Only for the rows with"));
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
                        name.equals(LEFT_OUT)
                                ? ""
                                : (symbol.isBlank() ? name : name + " [" + symbol + "]") + condition(heading));
                changed.run();
            });
            Ui.onChange(field, any -> remap.accept(""));
            Ui.onChange(unit, remap);
            String[] given = condition(heading).replaceFirst(";", "").split(":", 2);
            Div across = namedValue(
                    t("Only for the rows with") + ": " + heading.text(),
                    given[0].strip(),
                    given.length > 1 ? given[1].strip() : "",
                    (name, value) -> {
                        mapped.computeIfPresent(
                                heading.text(),
                                (any, old) ->
                                        old.split(";", -1)[0] + (value.isBlank() ? "" : "; " + name + ": " + value));
                        changed.run();
                    });
            mapping.row(
                    heading.text(),
                    field,
                    unit,
                    Ui.onlyIf(!mapped.getOrDefault(heading.text(), "").isEmpty(), across));
        }
        Details details = new Details(t("How the columns are understood"), mapping, constants());
        details.setOpened(!read.problems().isEmpty()
                || !constants.isEmpty()
                || read.headings().stream().anyMatch(heading -> mapped.containsKey(heading.text())));
        return Ui.onlyIf(!read.headings().isEmpty(), details);
    }

    /** The end of a mapping that says what a column of a cross table stands for. */
    private String condition(Heading heading) {
        return mapped.getOrDefault(heading.text(), "").replaceFirst("[^;]*", "");
    }

    private Div constants() {
        String meaning = t("The same in every row");
        Div rows = Ui.div("stack", Ui.muted(meaning));
        Stream.concat(constants.keySet().stream(), Stream.of(""))
                .forEach(shown ->
                        rows.add(namedValue(meaning, shown, constants.getOrDefault(shown, ""), (name, value) -> {
                            constants.remove(shown);
                            if (!value.isBlank()) {
                                constants.put(name, value);
                            }
                            changed.run();
                        })));
        return rows;
    }

    /** A field and a value for it. {@code taker} gets both once a value has been typed or cleared. */
    private Div namedValue(String meaning, String name, String value, BiConsumer<String, String> taker) {
        Select<String> field = Ui.select(
                "",
                labels.keySet().stream().filter(key -> !key.equals(LEFT_OUT)).toList(),
                key -> labels.getOrDefault(key, key));
        field.setAriaLabel(meaning);
        field.setWidth("14rem");
        field.setValue(labels.containsKey(name) ? name : null);
        TextField text = new TextField("", value, t("Value"));
        text.setAriaLabel(t("{0}: {1}", meaning, t("Value")));
        text.setWidth("8rem");
        Runnable take = () -> field.getOptionalValue()
                .filter(any -> !text.isEmpty() || !value.isEmpty())
                .ifPresent(chosen -> taker.accept(chosen, text.getValue()));
        Ui.onChange(field, any -> take.run());
        Ui.onChange(text, any -> take.run());
        return Ui.row(field, text);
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
