package io.hoistwright.console.norms;

import static io.hoistwright.console.ui.Texts.t;

import com.vaadin.flow.component.contextmenu.SubMenu;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H1;
import com.vaadin.flow.component.menubar.MenuBar;
import com.vaadin.flow.component.select.Select;
import com.vaadin.flow.router.Route;
import io.hoistwright.console.Address;
import io.hoistwright.console.Office;
import io.hoistwright.console.Shell;
import io.hoistwright.console.editing.EditingView;
import io.hoistwright.console.editing.WorkingDraft;
import io.hoistwright.console.ui.Ui;
import io.hoistwright.message.RefusedException;
import io.hoistwright.rulebook.Library;
import io.hoistwright.selection.brief.Brief;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.stream.Stream;

/** The rulebooks: their tables, their rules, and the forms for everyday changes. */
@Route(value = "norms", layout = Shell.class)
public final class NormsView extends EditingView {
    public NormsView(Office office) {
        super(office);
    }

    static String url(String rulebook, String path) {
        return Address.of("norms", "rulebook", rulebook, "file", path);
    }

    @Override
    protected void open(Address address) {
        WorkingDraft draft = new WorkingDraft(office, () -> show(address));
        Library library = draft.library();
        Optional<String> file = Optional.of(address.text("file"))
                .filter(path -> path.matches("rules/[^/]+/.+") && draft.files().has(path));
        String rulebook = Stream.concat(
                        Stream.of(address.text("rulebook")), file.stream().map(path -> path.split("/", -1)[1]))
                .filter(library.rulebookNames()::contains)
                .findFirst()
                .orElseGet(library::mainRulebook);
        Consumer<String> showFile = path -> {
            if (path.equals(address.text("file"))) {
                show(address);
            } else {
                Ui.go(url(path.split("/", -1)[1], path));
            }
        };
        Select<String> choice = Ui.select(t("Rulebook"), library.rulebookNames(), name -> name);
        choice.setValue(rulebook);
        choice.getStyle().setPaddingTop("0");
        Ui.onChange(choice, name -> Ui.go(url(name, "")));
        Div main = Ui.div(
                "outcome stack",
                draft,
                Ui.div("head", new H1(t(library.contents(rulebook).title())), tools(draft, rulebook, file, showFile)));
        name(t("Norms"));
        addClassName("split");
        add(
                Ui.div(
                        "side slim stack",
                        choice,
                        new FileList(office.currentLibrary().glossary(), draft, rulebook, file)),
                main);
        file.ifPresentOrElse(
                path -> {
                    boolean isOwn = path.startsWith("rules/" + rulebook + "/");
                    main.add(
                            isOwn ? Ui.muted(path) : inherited(draft, rulebook, path, showFile),
                            editorOf(draft, path, address, isOwn && draft.isEditable()));
                },
                () -> main.add(Ui.empty(t(
                        "Choose a table or a rule file on the left. Most factors and constants are in the tables."))));
    }

    private static Div inherited(WorkingDraft draft, String rulebook, String path, Consumer<String> showFile) {
        String own = path.replaceFirst("^rules/[^/]+", Matcher.quoteReplacement("rules/" + rulebook));
        return Ui.notice(
                "plain",
                t("{0} is inherited.", path),
                Ui.onlyIf(
                        draft.isEditable()
                                && path.contains("/tables/")
                                && !draft.files().has(own),
                        Ui.button(t("Make our own copy to change"), () -> {
                            draft.edit(own, files -> files.with(own, files.text(path)));
                            showFile.accept(own);
                        })));
    }

    private Div tools(WorkingDraft draft, String rulebook, Optional<String> file, Consumer<String> showFile) {
        if (!draft.isEditable()) {
            return new Div();
        }
        RuleForms rules = new RuleForms(office, draft, rulebook, showFile);
        RulebookForms files = new RulebookForms(draft, rulebook, showFile);
        MenuBar more = Ui.menu();
        SubMenu items = more.addItem(t("More")).getSubMenu();
        items.addItem(t("Start our own rulebook from this one…"), click -> files.newRulebook());
        items.addItem(t("New file…"), click -> files.newFile());
        file.filter(path -> path.startsWith("rules/" + rulebook + "/"))
                .ifPresent(path -> items.addItem(t("Remove this file…"), click -> files.remove(path)));
        return Ui.row(
                Ui.button(t("Add a check…"), rules::addCheck),
                Ui.button(t("Change a formula…"), rules::changeFormula),
                Ui.button(t("Try a brief"), () -> {
                    long id = draft.id()
                            .orElseThrow(() ->
                                    RefusedException.conflict("There is no draft to try yet. Change something first."));
                    String calculation = draft.library().contents(rulebook).calculations().keySet().stream()
                            .findFirst()
                            .orElse("");
                    Ui.go(Address.of(
                            "trial",
                            "draft",
                            Long.toString(id),
                            "brief",
                            Address.packed(Brief.of(rulebook, calculation, Map.of()))));
                }),
                more);
    }
}
