package io.hoistwright.console.releases;

import static io.hoistwright.console.ui.Texts.t;

import com.vaadin.flow.router.Route;
import io.hoistwright.access.Role;
import io.hoistwright.console.Address;
import io.hoistwright.console.Office;
import io.hoistwright.console.Shell;
import io.hoistwright.console.View;
import io.hoistwright.console.ui.Table;
import io.hoistwright.console.ui.Texts;
import io.hoistwright.console.ui.Ui;
import io.hoistwright.release.Release;
import io.hoistwright.release.ReleaseArchive;
import java.util.List;
import java.util.Optional;

/** One release, and what it changed. */
@Route(value = "releases/:id", layout = Shell.class)
public final class ReleaseView extends View {
    public ReleaseView(Office office) {
        super(office, Role.VIEWER);
    }

    @Override
    protected void open(Address address) {
        Release release = office.releases().require(address.text("id"));
        Release current = office.releases().current();
        List<Release> scheduled = office.releases().scheduled();
        boolean keeper = office.may(Role.NORM_KEEPER);
        boolean isPast = !release.effectiveFrom().isAfter(current.effectiveFrom());
        addClassName("medium");
        head(
                t("Release {0}", release.id()) + ": " + ReleasesView.titleOf(release.title()),
                ReleasesView.state(release, current, scheduled),
                Ui.download(
                        t("Export as a zip"),
                        "release-" + release.id() + ".zip",
                        "application/zip",
                        () -> ReleaseArchive.write(office.releases().files(release))),
                Ui.onlyIf(
                        keeper && isPast && !release.hash().equals(current.hash()),
                        Ui.button(
                                t("Roll back to this release…"),
                                () -> Ui.go("drafts/"
                                        + office.publisher()
                                                .draftRollback(office.person(), release, null)
                                                .id()))),
                Ui.onlyIf(
                        keeper && scheduled.contains(release),
                        Ui.button(
                                t("Call it off…"),
                                () -> Ui.go("drafts/"
                                        + office.publisher()
                                                .draftCallOff(office.person(), release)
                                                .id()))));
        Table facts = new Table("plain facts");
        facts.row(t("Reason"), ReleasesView.titleOf(release.reason()));
        facts.row(t("Published by"), release.author() + ", " + Texts.time(release.publishedAt()));
        Optional.ofNullable(release.approver()).ifPresent(approver -> facts.row(t("Approved by"), approver));
        facts.row(t("In force from"), Texts.time(release.effectiveFrom()));
        facts.row(t("Content hash"), Ui.span("code", release.hash()));
        add(Ui.div("card", facts, Ui.link(t("Selections made under it"), "projects?release=" + release.hash())));
        Optional.ofNullable(release.parent())
                .ifPresent(parent -> add(Ui.card(
                        t("Changes to release {0}", parent),
                        new FileChanges(office.releases().diff(release)))));
    }
}
