package io.hoistwright.console.people;

import static io.hoistwright.console.ui.Texts.t;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.grid.Grid;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.textfield.TextField;
import com.vaadin.flow.router.Route;
import io.hoistwright.access.AuditRecord;
import io.hoistwright.access.Role;
import io.hoistwright.console.Address;
import io.hoistwright.console.Office;
import io.hoistwright.console.Shell;
import io.hoistwright.console.View;
import io.hoistwright.console.ui.Background;
import io.hoistwright.console.ui.Notices;
import io.hoistwright.console.ui.Texts;
import io.hoistwright.console.ui.Ui;
import io.hoistwright.project.Integrity;
import java.util.function.Consumer;

/** Every change, newest first. */
@Route(value = "audit", layout = Shell.class)
public final class AuditView extends View {
    public AuditView(Office office) {
        super(office, Role.ADMIN);
    }

    @Override
    protected void open(Address address) {
        Div verdict = new Div();
        TextField filter = Ui.filter(t("A user, or a subject such as: release 2"));
        filter.setWidth("22rem");
        Grid<AuditRecord> grid = Ui.pagedGrid(
                window -> office.audit().list(office.person(), filter.getValue(), window), t("Nothing matches."));
        grid.addColumn(AuditRecord::id).setHeader("№").setWidth("5.5rem").setFlexGrow(0);
        grid.addColumn(record -> Texts.time(record.at()))
                .setHeader(t("Time"))
                .setAutoWidth(true)
                .setFlexGrow(0);
        grid.addColumn(AuditRecord::actor).setHeader(t("Who")).setWidth("9rem").setFlexGrow(0);
        grid.addColumn(record -> action(record.action()))
                .setHeader(t("What"))
                .setWidth("16rem")
                .setFlexGrow(0);
        grid.addColumn(AuditRecord::subject)
                .setHeader(t("Subject"))
                .setWidth("13rem")
                .setFlexGrow(0);
        grid.addColumn(AuditRecord::detail).setHeader(t("Details")).setTooltipGenerator(AuditRecord::detail);
        Ui.onChange(filter, text -> grid.getDataProvider().refreshAll());

        head(t("Audit log"), filter, Ui.button(t("Verify the log"), () -> verify(verdict)));
        add(verdict, grid);
    }

    private static String action(String id) {
        return switch (id) {
            case "user.created" -> t("added a user");
            case "user.changed" -> t("changed a user");
            case "user.password_changed" -> t("changed a password");
            case "token.issued" -> t("issued a token");
            case "token.revoked" -> t("revoked a token");
            case "setting.changed" -> t("changed a setting");
            case "draft.created" -> t("started a draft");
            case "draft.edited" -> t("edited a draft");
            case "draft.rebased" -> t("brought a draft up to date");
            case "draft.approved" -> t("approved a draft");
            case "draft.discarded" -> t("discarded a draft");
            case "columns.mapped" -> t("mapped columns for import");
            case "release.published" -> t("published a release");
            case "project.created" -> t("started a project");
            case "project.changed" -> t("changed a project");
            case "selection.stored" -> t("saved a selection");
            case "selection.signed_off" -> t("signed off a selection");
            default -> id;
        };
    }

    private void verify(Div verdict) {
        office.person().require(Role.ADMIN);
        Consumer<Component> show = content -> {
            verdict.removeAll();
            verdict.add(content);
        };
        show.accept(Ui.progress(t("Verifying…")));
        Background.run(
                verdict,
                () -> Integrity.verify(office.database(), ""),
                integrity -> show.accept(
                        integrity.intact()
                                ? Ui.notice(
                                        "good",
                                        "✓ "
                                                + t(
                                                        "The log is intact. Records: {0}. The last hash:",
                                                        integrity.records()),
                                        Ui.span("code", integrity.head()))
                                : Ui.notice(
                                        "bad",
                                        "✕ " + t("The audit log is NOT intact."),
                                        Ui.list(integrity.problems().stream()))),
                failure -> show.accept(Notices.panel(failure)));
    }
}
