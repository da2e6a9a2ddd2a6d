package io.hoistwright.console.people;

import static io.hoistwright.console.ui.Texts.t;

import com.vaadin.flow.component.UI;
import com.vaadin.flow.component.datepicker.DatePicker;
import com.vaadin.flow.component.textfield.Autocomplete;
import com.vaadin.flow.component.textfield.PasswordField;
import com.vaadin.flow.component.textfield.TextField;
import com.vaadin.flow.router.Route;
import io.hoistwright.access.Person;
import io.hoistwright.access.Role;
import io.hoistwright.access.Token;
import io.hoistwright.console.Address;
import io.hoistwright.console.Office;
import io.hoistwright.console.Shell;
import io.hoistwright.console.View;
import io.hoistwright.console.Visitor;
import io.hoistwright.console.ui.Dates;
import io.hoistwright.console.ui.Form;
import io.hoistwright.console.ui.Notices;
import io.hoistwright.console.ui.Table;
import io.hoistwright.console.ui.Texts;
import io.hoistwright.console.ui.Ui;
import io.hoistwright.message.Message;
import java.util.List;
import java.util.Optional;

/** One's own password and API tokens. */
@Route(value = "account", layout = Shell.class)
public final class AccountView extends View {
    public AccountView(Office office) {
        super(office, Role.VIEWER);
    }

    static PasswordField newPassword(String label) {
        PasswordField field = new PasswordField(label);
        field.setAutocomplete(Autocomplete.NEW_PASSWORD);
        return field;
    }

    @Override
    protected void open(Address address) {
        Person person = office.person();
        addClassName("medium");
        head(
                person.fullName(),
                Ui.onlyIf(!person.external(), Ui.button(t("Change the password…"), this::changePassword)));
        Table table = new Table("plain last-right", t("Name"), t("Owner"), t("Issued"), t("Expires"), "");
        List<Token> tokens = office.tokens().list(person);
        for (Token token : tokens) {
            table.row(
                    token.label(),
                    token.owner(),
                    Texts.time(token.createdAt()),
                    Optional.ofNullable(token.expiresAt()).map(Texts::time).orElse("—"),
                    token.revokedAt() != null
                            ? Ui.badge("plain", t("revoked"))
                            : Ui.quiet(
                                    t("Revoke…"),
                                    () -> Form.confirm(
                                            t("Revoke the token?"),
                                            t("Programs that use {0} will be refused.", Message.quote(token.label())),
                                            t("Revoke"),
                                            () -> {
                                                office.tokens().revoke(office.person(), token.id());
                                                show(address);
                                            })));
        }
        add(
                Ui.muted(person.name() + " · " + Texts.role(person.role())),
                Ui.card(
                        t("API tokens"),
                        Ui.muted(t("A token lets a program act with your role.")),
                        Ui.onlyIf(!tokens.isEmpty(), table),
                        Ui.row(Ui.button(t("New token…"), () -> issue(address)))));
    }

    private void changePassword() {
        Form form = new Form(t("Change the password"));
        PasswordField current = form.with("current_password", new PasswordField(t("Present password")));
        PasswordField next = form.with("password", newPassword(t("New password")));
        form.open(t("Save"), () -> {
            Person person = office.person();
            office.signIn().changeOwnPassword(person, current.getValue(), next.getValue(), Visitor.address());
            office.visitor().renew(person);
            Notices.done(t("The password is changed."));
        });
    }

    private void issue(Address address) {
        Form form = new Form(t("New token"));
        TextField label = form.with("label", new TextField(t("Name")));
        DatePicker expiry = form.with("expires_at", Dates.picker(t("Expires")));
        form.open(t("Issue"), () -> {
            String secret = office.tokens()
                    .issue(office.person(), label.getValue(), Dates.start(expiry))
                    .token();
            show(address);
            add(Ui.notice(
                    "good",
                    t("Copy the token now. It is not shown again."),
                    Ui.span("code", secret),
                    Ui.quiet(t("Copy"), () -> UI.getCurrent().getPage().executeJs("hoistwright.copy($0)", secret))));
        });
    }
}
