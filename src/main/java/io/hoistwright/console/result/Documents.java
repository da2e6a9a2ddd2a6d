package io.hoistwright.console.result;

import static io.hoistwright.console.ui.Texts.t;

import com.vaadin.flow.component.HasValue;
import com.vaadin.flow.component.checkbox.Checkbox;
import com.vaadin.flow.component.dialog.Dialog;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.select.Select;
import com.vaadin.flow.component.textfield.TextField;
import com.vaadin.flow.data.value.ValueChangeMode;
import io.hoistwright.console.ui.Table;
import io.hoistwright.console.ui.Texts;
import io.hoistwright.console.ui.Ui;
import io.hoistwright.message.Label;
import io.hoistwright.note.NoteFormat;
import io.hoistwright.note.PartsList;
import io.hoistwright.project.Notes;
import io.hoistwright.selection.result.Outcome;
import io.hoistwright.table.TableWriter;
import java.util.function.Function;
import java.util.stream.Stream;

/** Offers a design's calculation note and parts list. */
public final class Documents extends Dialog {
    /** Read by the downloads, which run outside the session. */
    private volatile Notes.Wish wish = new Notes.Wish(NoteFormat.PDF, Texts.language(), false, "");

    /** {@code name} ends the files' names. */
    public Documents(String name, Outcome outcome, Function<Notes.Wish, byte[]> note) {
        Select<String> language = Ui.select(t("Language"), Label.LANGUAGES, Texts::nameOfLanguage);
        language.setValue(wish.language());
        TextField code = new TextField(t("Document number"));
        code.setMaxLength(100);
        code.setValueChangeMode(ValueChangeMode.EAGER);
        Checkbox framed = new Checkbox(t("With the frame and title block of GOST 2.104"));
        Stream.<HasValue<?, ?>>of(language, code, framed)
                .forEach(field -> Ui.onChange(
                        field,
                        any -> wish = new Notes.Wish(
                                NoteFormat.PDF, language.getValue(), framed.getValue(), code.getValue())));
        Div notes = Ui.row();
        for (NoteFormat format : NoteFormat.values()) {
            notes.add(Ui.download(
                    format.name(),
                    "note-" + name + "." + format.extension(),
                    format.mediaType(),
                    () -> note.apply(new Notes.Wish(format, wish.language(), wish.framed(), wish.code()))));
        }
        Div lists = Ui.row();
        for (TableWriter.Format format : TableWriter.Format.values()) {
            lists.add(Ui.download(
                    format.name(),
                    "parts-" + name + "." + format.extension(),
                    format.mediaType(),
                    () -> PartsList.write(outcome, wish.language(), format)));
        }
        Table files = new Table("plain");
        files.row(t("Calculation note"), notes);
        files.row(t("Parts list"), lists);
        setHeaderTitle(t("Documents"));
        setWidth("30rem");
        add(Ui.div("stack", Ui.div("fields", language, code, framed), files));
        getFooter().add(Ui.quiet(t("Close"), this::close));
    }
}
