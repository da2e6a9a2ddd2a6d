package io.hoistwright.console;

import static io.hoistwright.console.ui.Texts.t;

import com.vaadin.flow.component.UI;
import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.contextmenu.SubMenu;
import com.vaadin.flow.component.html.Anchor;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Header;
import com.vaadin.flow.component.html.Nav;
import com.vaadin.flow.component.icon.VaadinIcon;
import com.vaadin.flow.component.menubar.MenuBar;
import com.vaadin.flow.router.AfterNavigationEvent;
import com.vaadin.flow.router.AfterNavigationObserver;
import com.vaadin.flow.router.RouterLayout;
import io.hoistwright.access.Role;
import io.hoistwright.console.ui.Texts;
import io.hoistwright.console.ui.Ui;
import io.hoistwright.message.Label;
import java.util.List;

/** The bar above every screen. */
public final class Shell extends Div implements RouterLayout, AfterNavigationObserver {
    private final Office office;
    private final Header bar = new Header();

    public Shell(Office office) {
        this.office = office;
        addClassName("shell");
        add(bar);
    }

    @Override
    public void afterNavigation(AfterNavigationEvent event) {
        bar.removeAll();
        office.visitor().person().ifPresent(person -> {
            String here = event.getLocation().getFirstSegment();
            Nav links = new Nav(
                    tab(t("Design"), here, "", "compare", "why"),
                    Ui.onlyIf(person.may(Role.DESIGNER), tab(t("Batch"), here, "batch", "batches")),
                    tab(t("Projects"), here, "projects", "selections"),
                    tab(t("Catalogs"), here, "catalogs"),
                    tab(t("Norms"), here, "norms", "trial"),
                    tab(t("Releases"), here, "releases", "drafts"));
            if (person.may(Role.ADMIN)) {
                links.add(tab(t("Users"), here, "users"), tab(t("Audit log"), here, "audit"));
            }
            MenuBar own = Ui.menu();
            SubMenu items = own.addItem(person.fullName()).getSubMenu();
            items.addItem(t("Password and tokens"), click -> Ui.go("account"));
            items.addItem(t("Sign out"), click -> office.visitor().leave());
            bar.add(Ui.span("brand", "Hoistwright"), links, languageMenu(), themeButton(), own);
        });
    }

    private static Anchor tab(String name, String here, String... paths) {
        return Ui.current(List.of(paths).contains(here), Ui.link(name, paths[0]));
    }

    static MenuBar languageMenu() {
        MenuBar menu = Ui.menu();
        SubMenu items = menu.addItem(Texts.nameOfLanguage(Texts.language())).getSubMenu();
        Label.LANGUAGES.forEach(
                language -> items.addItem(Texts.nameOfLanguage(language), click -> Texts.switchTo(language)));
        return menu;
    }

    static Button themeButton() {
        return Ui.icon(
                VaadinIcon.ADJUST,
                t("Light or dark"),
                () -> UI.getCurrent().getPage().executeJs("hoistwright.switchTheme()"));
    }
}
