package io.hoistwright.console.projects;

import static io.hoistwright.console.ui.Texts.t;

import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H1;
import com.vaadin.flow.component.html.H2;
import com.vaadin.flow.component.html.Nav;
import com.vaadin.flow.component.textfield.TextArea;
import com.vaadin.flow.component.textfield.TextField;
import com.vaadin.flow.router.Route;
import io.hoistwright.access.Role;
import io.hoistwright.console.Address;
import io.hoistwright.console.Office;
import io.hoistwright.console.Shell;
import io.hoistwright.console.View;
import io.hoistwright.console.ui.Form;
import io.hoistwright.console.ui.Ui;
import io.hoistwright.database.Window;
import io.hoistwright.project.Project;
import io.hoistwright.project.SelectionFilter;
import java.util.Optional;
import java.util.function.Consumer;

/** The stored selections, by project or by what they hold. */
@Route(value = "projects", layout = Shell.class)
public final class ProjectsView extends View {
    public ProjectsView(Office office) {
        super(office, Role.VIEWER);
    }

    @Override
    protected void open(Address address) {
        Optional<Project> project = address.number("project").map(office.projects()::get);
        name(t("Projects"));
        addClassName("split");
        Div main = Ui.div(
                "outcome stack",
                Ui.div(
                        "head",
                        new H1(project.map(Project::name).orElse(t("All selections"))),
                        Ui.row(
                                Ui.onlyIf(
                                        project.isPresent() && office.may(Role.DESIGNER),
                                        Ui.button(t("Rename…"), () -> edit(project, address))),
                                Ui.button(t("New design"), () -> Ui.go("")))));
        project.filter(found -> !found.description().isEmpty())
                .ifPresent(found -> main.add(Ui.muted(found.description())));
        if (!address.text("key").isEmpty()) {
            main.add(Ui.notice(
                    "plain",
                    t(
                            "Only designs that use one part of the catalog {0}.",
                            address.text("kind") + "/" + address.text("catalog")),
                    Ui.link(t("Show all"), "projects")));
        }
        main.add(new SelectionList(office, () -> {
            SelectionFilter filter = new SelectionFilter()
                    .project(project.map(Project::id).orElse(null))
                    .releaseHash(address.text("release"));
            return address.text("key").isEmpty()
                    ? filter
                    : filter.uses(address.text("kind"), address.text("catalog"), address.text("key"));
        }));
        add(side(project, address), main);
    }

    private Div side(Optional<Project> open, Address address) {
        Nav list = new Nav();
        list.setClassName("list");
        Consumer<String> fill = text -> {
            list.removeAll();
            list.add(Ui.current(open.isEmpty(), Ui.link(t("All selections"), "projects")));
            office.projects()
                    .list(text, new Window(0, 200))
                    .items()
                    .forEach(project -> list.add(Ui.current(
                            open.equals(Optional.of(project)),
                            Ui.link(project.name(), "projects?project=" + project.id()))));
        };
        fill.accept("");
        TextField filter = Ui.filter(t("Find a project"));
        Ui.onChange(filter, fill);
        return Ui.div(
                "side slim stack",
                Ui.div(
                        "row spread",
                        new H2(t("Projects")),
                        Ui.onlyIf(
                                office.may(Role.DESIGNER), Ui.quiet(t("New…"), () -> edit(Optional.empty(), address)))),
                filter,
                list);
    }

    private void edit(Optional<Project> old, Address address) {
        Form form = new Form(old.isPresent() ? t("Project") : t("New project"));
        TextField name = form.with(
                "name", new TextField(t("Name"), old.map(Project::name).orElse(""), ""));
        TextArea description = form.with(
                "description",
                new TextArea(t("Description"), old.map(Project::description).orElse(""), ""));
        form.open(
                t("Save"),
                () -> old.ifPresentOrElse(
                        project -> {
                            office.projects()
                                    .change(office.person(), project.id(), name.getValue(), description.getValue());
                            show(address);
                        },
                        () -> Ui.go("projects?project="
                                + office.projects()
                                        .create(office.person(), name.getValue(), description.getValue())
                                        .id())));
    }
}
