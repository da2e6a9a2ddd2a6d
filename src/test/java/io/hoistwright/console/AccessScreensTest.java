package io.hoistwright.console;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.github.mvysny.kaributesting.v10.LocatorJ;
import com.github.mvysny.kaributesting.v10.LoginFormKt;
import com.vaadin.flow.component.UI;
import com.vaadin.flow.component.login.LoginForm;
import com.vaadin.flow.router.RouteConfiguration;
import com.vaadin.flow.router.RouteData;
import io.hoistwright.access.Person;
import io.hoistwright.access.Role;
import io.hoistwright.console.editing.WorkingDraft;
import io.hoistwright.database.Window;
import io.hoistwright.message.Place;
import io.hoistwright.message.RefusedException;
import io.hoistwright.project.SelectionFilter;
import io.hoistwright.testing.Conveyor;
import io.quarkus.test.junit.QuarkusTest;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

@QuarkusTest
class AccessScreensTest extends Console {
    @Test
    void everyScreenSendsTheAnonymousToSignIn() {
        List<RouteData> routes = RouteConfiguration.forSessionScope().getAvailableRoutes();
        assertThat(routes).hasSizeGreaterThan(12);
        for (RouteData route : routes) {
            go(route.getTemplate().replace(":id", "1"));
            assertThat(UI.getCurrent().getCurrentView()).as(route.getTemplate()).isInstanceOf(SignInView.class);
        }
        LoginFormKt._login(LocatorJ._get(LoginForm.class), account(Role.ADMIN).name(), "a guess");
        assertThat(LocatorJ._get(LoginForm.class).isError()).isTrue();
        assertThat(office.visitor().person()).isEmpty();
    }

    @Test
    void aViewerIsOfferedNoChangeAndIsRefusedTheAdminsScreens() {
        signIn(Role.VIEWER);
        click("Fill in an example");
        assertThat(text()).contains("Passes").doesNotContain("Save…", "Users");
        go(WorkingDraft.urlOf(Place.of(Conveyor.GEARMOTORS)));
        assertThat(text()).contains("Rows: 5").doesNotContain("Import…");
        for (String screen : List.of("users", "audit")) {
            go(screen);
            assertThat(text()).contains("This needs the role");
        }
        go("selections/987654");
        assertThat(text()).contains("There is no selection 987654");
    }

    @Test
    void aRoleThatIsTakenAwayStopsAScreenThatIsStillOpen() {
        Person designer = signIn(Role.DESIGNER);
        click("Fill in an example");
        click("Save…");
        type("Title", "Too late");
        office.accounts()
                .change(
                        Person.PROGRAM,
                        designer.name(),
                        old -> new Person(old.name(), old.fullName(), Role.VIEWER, false, false));
        click("Save");
        assertThat(text()).contains("This needs the role");
        assertThat(office.search()
                        .list(new SelectionFilter().author(designer.name()), new Window(0, 1))
                        .total())
                .isZero();
        office.accounts().resetPassword(Person.PROGRAM, designer.name(), "another password");
        assertThat(office.visitor().person()).isEmpty();
    }

    @Test
    void anAdminAddsAUserAndFindsThatInTheVerifiedLog() {
        signIn(Role.ADMIN);
        String name = unique("new");
        go("users");
        click("Add a user…");
        type("User name", name);
        type("Full name", "<script>x</script>");
        type("Password", "short");
        click("Add");
        assertThat(text()).contains("A password must have");
        type("Password", "long enough");
        click("Add");
        assertThat(text()).contains("<script>x</script>");
        type("A second person must approve each draft", true);
        click("Save the settings");
        assertThat(office.settings().get().secondApproval()).isTrue();
        go("audit");
        type("A user, or a subject such as: release 2", "user " + name);
        assertThat(rows()).singleElement().asString().contains("added a user");
        click("Verify the log");
        await("The log is intact");
    }

    @Test
    void aTokenIsShownOnceAndRevokedAndThePasswordIsChanged() {
        Person person = signIn(Role.VIEWER);
        go("account");
        click("New token…");
        type("Name", "CAD");
        click("Issue");
        String secret = Pattern.compile("hw_\\w+")
                .matcher(text())
                .results()
                .findFirst()
                .orElseThrow()
                .group();
        assertThat(office.tokens().owner(secret)).isEqualTo(person);
        click("Revoke…");
        click("Revoke");
        assertThat(text()).contains("revoked").doesNotContain(secret);
        assertThatThrownBy(() -> office.tokens().owner(secret)).isInstanceOf(RefusedException.class);
        click("Change the password…");
        type("Present password", "a password");
        type("New password", "another password");
        click("Save");
        assertThat(office.visitor().person())
                .contains(office.signIn().withPassword(person.name(), "another password", ""));
    }
}
