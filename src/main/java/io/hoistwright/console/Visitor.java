package io.hoistwright.console;

import com.vaadin.flow.component.UI;
import com.vaadin.flow.server.VaadinRequest;
import com.vaadin.flow.server.VaadinService;
import com.vaadin.flow.server.VaadinSession;
import com.vaadin.flow.server.WrappedSession;
import io.hoistwright.access.Accounts;
import io.hoistwright.access.Person;
import jakarta.inject.Singleton;
import jakarta.servlet.http.HttpSession;
import java.io.Serializable;
import java.util.Objects;
import java.util.Optional;

/** Who is signed in to the browser's session. */
@Singleton
public final class Visitor {
    private static final String KEY = Visitor.class.getName();

    private record Pass(String name, String stamp) implements Serializable {}

    private final Accounts accounts;

    Visitor(Accounts accounts) {
        this.accounts = accounts;
    }

    private static WrappedSession session() {
        return VaadinSession.getCurrent().getSession();
    }

    /** Empty also once the account is disabled or its password is changed. */
    public Optional<Person> person() {
        return session().getAttribute(KEY) instanceof Pass pass
                ? accounts.stillAdmitted(pass.name, pass.stamp)
                : Optional.empty();
    }

    /** The session gets a new id, so that one that someone knew beforehand is worth nothing. */
    public void admit(Person person) {
        VaadinService.reinitializeSession(VaadinRequest.getCurrent());
        renew(person);
    }

    /** After a change of one's own password. */
    public void renew(Person person) {
        session().setAttribute(KEY, pass(person));
    }

    void admit(Person person, HttpSession session) {
        session.setAttribute(KEY, pass(person));
    }

    private Pass pass(Person person) {
        return new Pass(person.name(), accounts.stamp(person.name()));
    }

    public void leave() {
        UI.getCurrent().getPage().setLocation("./sign-in");
        session().removeAttribute(KEY);
        VaadinSession.getCurrent().close();
    }

    public static String address() {
        return Objects.toString(VaadinRequest.getCurrent().getRemoteAddr(), "");
    }
}
