package io.hoistwright.console.people;

import static io.hoistwright.console.ui.Texts.t;

import com.vaadin.flow.component.checkbox.Checkbox;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Image;
import com.vaadin.flow.component.select.Select;
import com.vaadin.flow.component.textfield.PasswordField;
import com.vaadin.flow.component.textfield.TextField;
import com.vaadin.flow.router.Route;
import io.hoistwright.access.Person;
import io.hoistwright.access.Role;
import io.hoistwright.access.Settings;
import io.hoistwright.console.Address;
import io.hoistwright.console.Office;
import io.hoistwright.console.Shell;
import io.hoistwright.console.View;
import io.hoistwright.console.ui.Form;
import io.hoistwright.console.ui.Notices;
import io.hoistwright.console.ui.Table;
import io.hoistwright.console.ui.Texts;
import io.hoistwright.console.ui.Ui;
import io.hoistwright.console.ui.Uploads;
import io.hoistwright.note.document.Logo;
import java.util.Base64;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/** The accounts, and the settings that concern everyone. */
@Route(value = "users", layout = Shell.class)
public final class UsersView extends View {
    public UsersView(Office office) {
        super(office, Role.ADMIN);
    }

    @Override
    protected void open(Address address) {
        Runnable reload = () -> show(address);
        addClassName("medium");
        head(t("Users"), Ui.primary(t("Add a user…"), () -> create(reload)));
        Table table = new Table("plain last-right", t("User name"), t("Full name"), t("Role"), "", "");
        for (Person person : office.accounts().list(office.person())) {
            table.row(
                    person.name(),
                    person.fullName(),
                    Texts.role(person.role()),
                    new Div(
                            Ui.onlyIf(person.disabled(), Ui.badge("caution", t("disabled"))),
                            Ui.onlyIf(person.external(), Ui.badge("plain", t("single sign-on")))),
                    new Div(
                            Ui.onlyIf(!person.external(), Ui.quiet(t("New password…"), () -> resetPassword(person))),
                            Ui.quiet(t("Edit…"), () -> edit(person, reload))));
        }
        add(Ui.div("card", table), settings(), logo(reload));
    }

    private static Select<Role> roles(Role chosen) {
        Select<Role> role = Ui.select(t("Role"), List.of(Role.values()), Texts::role);
        role.setValue(chosen);
        role.setHelperText(
                t(
                        "A viewer reads. A designer also saves and signs off designs. A norm keeper also edits and publishes norms. An admin also manages users."));
        return role;
    }

    private void create(Runnable reload) {
        Form form = new Form(t("Add a user"));
        TextField name = form.with("name", new TextField(t("User name")));
        TextField fullName = form.with("full_name", new TextField(t("Full name")));
        Select<Role> role = form.with(roles(Role.DESIGNER));
        PasswordField password = form.with("password", AccountView.newPassword(t("Password")));
        form.open(t("Add"), () -> {
            office.accounts()
                    .create(
                            office.person(),
                            name.getValue().strip(),
                            fullName.getValue(),
                            role.getValue(),
                            password.getValue());
            reload.run();
        });
    }

    private void edit(Person person, Runnable reload) {
        Form form = new Form(person.name());
        TextField fullName = form.with("full_name", new TextField(t("Full name"), person.fullName(), ""));
        Select<Role> role = form.with(roles(person.role()));
        Checkbox disabled = form.with(new Checkbox(t("Disabled: cannot sign in or use tokens"), person.disabled()));
        form.open(t("Save"), () -> {
            office.accounts()
                    .change(
                            office.person(),
                            person.name(),
                            old -> new Person(
                                    old.name(),
                                    fullName.getValue(),
                                    role.getValue(),
                                    disabled.getValue(),
                                    old.external()));
            reload.run();
        });
    }

    private void resetPassword(Person person) {
        Form form = new Form(person.name());
        PasswordField password = form.with("password", AccountView.newPassword(t("New password")));
        form.open(t("Save"), () -> {
            office.accounts().resetPassword(office.person(), person.name(), password.getValue());
            Notices.done(t("The password is changed."));
        });
    }

    private Div settings() {
        Settings.Values now = office.settings().get();
        TextField name = new TextField(t("The office's name"), now.officeName(), "");
        Checkbox approval = new Checkbox(t("A second person must approve each draft"), now.secondApproval());
        return Ui.card(t("Settings"), Ui.div("fields", name, approval, Ui.row(Ui.button(t("Save the settings"), () -> {
            office.settings().change(office.person(), old -> new Settings.Values(approval.getValue(), name.getValue()));
            Notices.done(t("Saved."));
        }))));
    }

    private Div logo(Runnable reload) {
        Consumer<Optional<byte[]>> change = picture -> {
            office.settings().changeLogo(office.person(), picture);
            reload.run();
        };
        Div row = Ui.row(Uploads.of((name, content) -> change.accept(Optional.of(content))));
        office.settings().logo().map(Logo::read).ifPresent(logo -> {
            Image image = new Image(
                    "data:image/png;base64," + Base64.getEncoder().encodeToString(logo.png()),
                    t("The logo on calculation notes"));
            image.setWidth(Math.round(logo.width()) + "pt");
            row.add(image, Ui.quiet(t("Remove"), () -> change.accept(Optional.empty())));
        });
        return Ui.card(t("The logo on calculation notes"), row);
    }
}
