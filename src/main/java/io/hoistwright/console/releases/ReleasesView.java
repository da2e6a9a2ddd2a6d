package io.hoistwright.console.releases;

import static io.hoistwright.console.ui.Texts.t;

import com.vaadin.flow.component.dialog.Dialog;
import com.vaadin.flow.component.grid.Grid;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H2;
import com.vaadin.flow.component.html.Paragraph;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.router.Route;
import io.hoistwright.access.Role;
import io.hoistwright.console.Address;
import io.hoistwright.console.Office;
import io.hoistwright.console.Shell;
import io.hoistwright.console.View;
import io.hoistwright.console.ui.Table;
import io.hoistwright.console.ui.Texts;
import io.hoistwright.console.ui.Ui;
import io.hoistwright.console.ui.Uploads;
import io.hoistwright.database.Window;
import io.hoistwright.message.Message;
import io.hoistwright.release.Draft;
import io.hoistwright.release.Release;
import io.hoistwright.release.ReleaseArchive;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The open drafts, and the history of the norms. */
@Route(value = "releases", layout = Shell.class)
public final class ReleasesView extends View {
    public ReleasesView(Office office) {
        super(office, Role.VIEWER);
    }

    @Override
    protected void open(Address address) {
        boolean keeper = office.may(Role.NORM_KEEPER);

        head(t("Releases"), Ui.onlyIf(keeper, Ui.button(t("Import a zip…"), this::importZip)));
        List<Draft> drafts = office.drafts()
                .list(Draft.State.OPEN, new Window(0, Window.LARGEST))
                .items();
        Table table = new Table("plain", "№", t("Title"), t("Edited by"), t("Started"), t("Approved by"));
        drafts.forEach(draft -> table.row(
                draft.id(),
                Ui.link(titleOf(draft.title()), "drafts/" + draft.id()),
                String.join(", ", draft.editors()),
                Texts.time(draft.createdAt()),
                Objects.toString(draft.approver(), "")));
        add(Ui.card(
                t("Open drafts"),
                drafts.isEmpty()
                        ? Ui.muted(t("None. A draft starts with the first edit to a catalog or a norm."))
                        : table));
        Release current = office.releases().current();
        List<Release> scheduled = office.releases().scheduled();
        Grid<Release> history = Ui.pagedGrid(office.releases()::list, "");
        history.addColumn(Release::id).setHeader("№").setWidth("4.5rem").setFlexGrow(0);
        history.addComponentColumn(release -> new Div(
                        Ui.link(titleOf(release.title()), "releases/" + release.id()),
                        state(release, current, scheduled)))
                .setHeader(t("Title"))
                .setFlexGrow(3);
        history.addColumn(release -> titleOf(release.reason()))
                .setHeader(t("Reason"))
                .setFlexGrow(4);
        history.addColumn(Release::author)
                .setHeader(t("Published by"))
                .setAutoWidth(true)
                .setFlexGrow(0);
        history.addColumn(release -> Texts.time(release.effectiveFrom()))
                .setHeader(t("In force from"))
                .setAutoWidth(true)
                .setFlexGrow(0);
        add(new H2(t("History")), history);
    }

    /** A title that the program made is translated. One that a person typed stays as it is. */
    public static String titleOf(String stored) {
        Matcher back = Pattern.compile("Back to release (\\d+)").matcher(stored);
        Matcher off = Pattern.compile("Release (\\d+) called off").matcher(stored);
        return switch (stored) {
            case "Shipped rulebooks" -> t("Shipped rulebooks");
            case "The first start" -> t("The first start");
            case "Update of the shipped rulebooks" -> t("Update of the shipped rulebooks");
            default ->
                back.matches()
                        ? t("Back to release {0}", back.group(1))
                        : off.matches() ? t("Release {0} called off", off.group(1)) : stored;
        };
    }

    static Span state(Release release, Release current, List<Release> scheduled) {
        return release.equals(current)
                ? Ui.badge("good", t("in force"))
                : Ui.onlyIf(scheduled.contains(release), Ui.badge("caution", t("scheduled")));
    }

    private void importZip() {
        Dialog dialog = new Dialog(t("Import a zip"));
        dialog.add(
                new Paragraph(
                        t(
                                "It must hold the folders rules and catalogs. It becomes a draft, so nothing changes until that is published.")),
                Uploads.of((name, content) -> {
                    Draft draft = office.drafts()
                            .createFrom(office.person(), Message.excerpt(name), ReleaseArchive.read(content));
                    dialog.close();
                    Ui.go("drafts/" + draft.id());
                }));
        dialog.getFooter().add(Ui.quiet(t("Cancel"), dialog::close));
        dialog.open();
    }
}
