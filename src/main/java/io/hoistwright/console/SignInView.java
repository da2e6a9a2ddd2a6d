package io.hoistwright.console;

import static io.hoistwright.console.ui.Texts.t;

import com.vaadin.flow.component.UI;
import com.vaadin.flow.component.html.Anchor;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.login.LoginForm;
import com.vaadin.flow.component.login.LoginI18n;
import com.vaadin.flow.router.BeforeEnterEvent;
import com.vaadin.flow.router.BeforeEnterObserver;
import com.vaadin.flow.router.HasDynamicTitle;
import com.vaadin.flow.router.Route;
import com.vaadin.flow.server.VaadinSession;
import io.hoistwright.console.ui.Ui;
import io.hoistwright.message.RefusedException;
import java.util.Objects;

@Route("sign-in")
public final class SignInView extends Div implements BeforeEnterObserver, HasDynamicTitle {
    static final String WANTED = "wanted-page";

    private final Office office;
    private final LoginForm form = new LoginForm();
    private final LoginI18n texts = LoginI18n.createDefault();

    public SignInView(Office office) {
        this.office = office;
        texts.getForm().setTitle("Hoistwright");
        texts.getForm().setUsername(t("User name"));
        texts.getForm().setPassword(t("Password"));
        texts.getForm().setSubmit(t("Sign in"));
        texts.getErrorMessage().setTitle(t("Not signed in"));
        texts.getErrorMessage().setUsername(t("This must be filled in."));
        texts.getErrorMessage().setPassword(t("This must be filled in."));
        form.setI18n(texts);
        form.setForgotPasswordButtonVisible(false);
        form.addLoginListener(attempt -> signIn(attempt.getUsername(), attempt.getPassword()));
        Div card = Ui.div("card", form);
        if (office.singleSignOn().isEnabled()) {
            Anchor provider = new Anchor("oidc", t("Sign in with your organisation's account"));
            provider.setRouterIgnore(true);
            card.add(Ui.div("provider", provider));
        }
        addClassName("sign-in");
        add(card, Ui.row(Shell.languageMenu(), Shell.themeButton()));
    }

    private void signIn(String name, String password) {
        try {
            office.visitor().admit(office.signIn().withPassword(name, password, Visitor.address()));
            goOn();
        } catch (RefusedException e) {
            form.showErrorMessage(t("Not signed in"), t(e.sentence()));
        } finally {
            form.setEnabled(true);
        }
    }

    private static void goOn() {
        Object wanted = VaadinSession.getCurrent().getAttribute(WANTED);
        VaadinSession.getCurrent().setAttribute(WANTED, null);
        UI.getCurrent().getPage().setLocation("./" + Objects.toString(wanted, ""));
    }

    @Override
    public void beforeEnter(BeforeEnterEvent event) {
        if (office.visitor().person().isPresent()) {
            goOn();
        }
    }

    @Override
    public String getPageTitle() {
        return t("Sign in") + " · Hoistwright";
    }
}
