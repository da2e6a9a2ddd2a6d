package io.hoistwright.console;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H1;
import com.vaadin.flow.router.BeforeEnterEvent;
import com.vaadin.flow.router.BeforeEnterObserver;
import com.vaadin.flow.router.HasDynamicTitle;
import com.vaadin.flow.server.VaadinSession;
import io.hoistwright.access.Role;
import io.hoistwright.console.ui.Notices;
import io.hoistwright.console.ui.Ui;
import io.hoistwright.message.BadInputException;
import io.hoistwright.message.RefusedException;

/** A screen. Nothing of it is built until the visitor is known to have its role. */
public abstract class View extends Div implements BeforeEnterObserver, HasDynamicTitle {
    protected final Office office;

    private final Role least;
    private String title = "";

    protected View(Office office, Role least) {
        this.office = office;
        this.least = least;
        getElement().setAttribute("role", "main");
    }

    /** Builds it. A refusal or bad input is shown in its place. */
    protected abstract void open(Address address);

    @Override
    public final void beforeEnter(BeforeEnterEvent event) {
        if (office.visitor().person().isEmpty()) {
            VaadinSession.getCurrent()
                    .setAttribute(SignInView.WANTED, event.getLocation().getPathWithQueryParameters());
            event.forwardTo(SignInView.class);
            return;
        }
        show(new Address(event.getRouteParameters(), event.getLocation().getQueryParameters()));
    }

    protected final void show(Address address) {
        removeAll();
        setClassName("view");
        try {
            office.person().require(least);
            open(address);
        } catch (RefusedException | BadInputException e) {
            removeAll();
            setClassName("view");
            add(Notices.panel(e));
        }
    }

    protected final void name(String pageTitle) {
        title = pageTitle;
    }

    /** Names the page, and adds its heading with the things that can be done on it. */
    protected final void head(String pageTitle, Component... actions) {
        name(pageTitle);
        add(Ui.div("head", new H1(pageTitle), Ui.row(actions)));
    }

    @Override
    public final String getPageTitle() {
        return (title.isEmpty() ? "" : title + " · ") + "Hoistwright";
    }
}
