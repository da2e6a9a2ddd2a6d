package io.hoistwright.console.editing;

import static io.hoistwright.console.ui.Texts.t;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.vaadin.flow.component.html.Div;
import io.hoistwright.console.ui.Background;
import io.hoistwright.console.ui.Notices;
import io.hoistwright.console.ui.Ui;
import io.hoistwright.message.BadInputException;
import io.hoistwright.message.RefusedException;
import io.hoistwright.rulebook.Library;
import io.hoistwright.selection.brief.Json;

/** A file in a code editor. What is typed is saved in the draft after a pause, and the errors are shown at their lines. */
public final class TextEditor extends Div {
    private static final String ACE = "webjars/ace/1.23.4/src-min-noconflict";

    private final WorkingDraft draft;
    private final String path;
    private final Div editor = Ui.div("code-editor fill");
    private final Div conflict = new Div();
    private final Div findings = new Div();
    private String saved;
    private String typed;

    public TextEditor(WorkingDraft draft, String path, int line, boolean editable) {
        this.draft = draft;
        this.path = path;
        this.saved = draft.files().text(path);
        this.typed = saved;
        String mode = path.endsWith(".drl")
                ? "drools"
                : path.endsWith(".yaml") ? "yaml" : path.endsWith(".json") ? "json" : "text";
        editor.getElement()
                .executeJs("hoistwright.edit(this, $0, $1, $2, $3, $4, $5)", ACE, mode, saved, !editable, line, path);
        editor.getElement()
                .addEventListener(
                        "code-changed", event -> take(event.getEventData().getString("event.detail")))
                .addEventData("event.detail");
        addClassNames("stack", "fill");
        add(conflict, editor, findings);
        check();
    }

    /** Whether something that was typed could not be saved. */
    public boolean hasUnsavedText() {
        return !typed.equals(saved);
    }

    /** Takes the editor's whole text. */
    public void take(String text) {
        typed = text;
        conflict.removeAll();
        try {
            draft.edit(path, files -> {
                if (!files.has(path) || !files.text(path).equals(saved)) {
                    throw RefusedException.conflict(
                            "Someone else has changed this file since you opened it. Your text is not saved.");
                }
                return files.with(path, text);
            });
            saved = text;
            editor.getElement().executeJs("this.saved = $0", text);
            check();
        } catch (RefusedException | BadInputException e) {
            conflict.add(Ui.notice(
                    "bad",
                    String.join("\n", Notices.sentences(e)),
                    Ui.button(t("Take theirs"), () -> {
                        saved = theirs();
                        typed = saved;
                        conflict.removeAll();
                        editor.getElement()
                                .executeJs("this.ace.setValue($0, -1); this.saved = this.ace.getValue()", saved);
                    }),
                    Ui.button(t("Save mine over it"), () -> {
                        saved = theirs();
                        take(typed);
                    })));
        }
    }

    private String theirs() {
        return draft.files().text(path);
    }

    private void check() {
        Library library = draft.library();
        Background.run(
                this,
                () -> Findings.around(library, path),
                found -> {
                    if (library.files().hash().equals(draft.files().hash())) {
                        show(found);
                    }
                },
                Notices::show);
    }

    private void show(Findings found) {
        ArrayNode marks = JsonNodeFactory.instance.arrayNode();
        found.faults().stream()
                .filter(fault -> fault.place().file().equals(path))
                .forEach(fault -> marks.addObject()
                        .put("row", Math.max(0, fault.place().line() - 1))
                        .put("type", "error")
                        .put("text", t(fault.message())));
        editor.getElement().executeJs("hoistwright.mark(this, $0)", Json.compact(marks));
        findings.removeAll();
        findings.add(found.list(
                path, line -> editor.getElement().executeJs("this.ace.gotoLine($0); this.ace.focus()", line)));
    }
}
