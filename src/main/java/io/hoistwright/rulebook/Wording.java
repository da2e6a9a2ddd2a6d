package io.hoistwright.rulebook;

import io.hoistwright.formula.Notation;
import io.hoistwright.message.Label;
import io.hoistwright.message.Localized;
import io.hoistwright.message.Translations;
import io.hoistwright.table.CommonColumns;
import io.hoistwright.table.Row;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A calculation's names and texts in each language. Whatever has no label is shown as it is written. */
public final class Wording {
    private final String rulebook;
    private final Labels labels;
    private final Nodes nodes;

    Wording(String rulebook, Labels labels, Nodes nodes) {
        this.rulebook = rulebook;
        this.labels = labels;
        this.nodes = nodes;
    }

    /** A value or an input: its id for programs, and its label for people. */
    public Localized named(String id) {
        return Localized.of(id, nodes.findValue(id).map(Node::label).orElse(Label.of(id))::in);
    }

    /** The same, in quotes, for the middle of a sentence. */
    public Localized quoted(String id) {
        return Localized.of(
                id,
                language -> language.equals("en")
                        ? "“" + named(id).in(language) + "”"
                        : "«" + named(id).in(language) + "»");
    }

    /** What an input is given as: a choice, a quantity, or a list of quantities. */
    public Localized given(String input, String text) {
        Label choice = labels.label("choice:" + input + ":" + text, text);
        boolean isFigure = nodes.findValue(input)
                .filter(node -> node.isNumber() || !node.unit().isNone())
                .isPresent();
        return Localized.of(
                text,
                isFigure
                        ? language -> Stream.of(text.split("; ", -1))
                                .map(new Notation(language)::typed)
                                .collect(Collectors.joining("; "))
                        : choice::in);
    }

    /** A rule's name or a clause. The program has translations for those that it makes up itself. */
    public Localized text(String english) {
        Label label = labels.label("text:" + english, english);
        return Localized.of(
                english, language -> label.byLanguage().getOrDefault(language, Translations.of(english, language)));
    }

    /** Another calculation, such as one that feeds this. */
    public Localized stage(String calculation) {
        return Localized.of(calculation, labels.label("calculation:" + calculation, calculation)::in);
    }

    /** A column of a table: one that is named after an input, or one that every table may have. */
    public Localized column(String name) {
        return nodes.findValue(name).isPresent()
                ? named(name)
                : labels.place("column:" + name)
                        .<Localized>map(any -> labels.label("column:" + name, name))
                        .orElse(CommonColumns.label(name));
    }

    public Localized cell(String column, String text) {
        return column.equals("source")
                ? text(text)
                : column.equals(Row.FLAG) ? CommonColumns.label(text) : given(column, text);
    }

    /** The label {@code kind:name}, such as that of a drawing or of a note's section. */
    public Label label(String kind, String name) {
        return labels.label(kind + ":" + name, name);
    }

    /** The rulebook's own title; not one that it inherits. */
    public Optional<Label> title() {
        return labels.place("rulebook")
                .filter(place -> Lineage.rulebookOf(place).equals(rulebook))
                .map(place -> labels.label("rulebook", rulebook));
    }

    /** What a calculation leaves to others, if its rulebook says. */
    public Optional<Label> unchecked(String calculation) {
        return labels.place("unchecked:" + calculation).map(place -> label("unchecked", calculation));
    }
}
