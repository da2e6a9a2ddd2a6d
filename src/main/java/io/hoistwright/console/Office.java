package io.hoistwright.console;

import io.hoistwright.access.Accounts;
import io.hoistwright.access.AuditLog;
import io.hoistwright.access.Person;
import io.hoistwright.access.Role;
import io.hoistwright.access.Settings;
import io.hoistwright.access.SignIn;
import io.hoistwright.access.SingleSignOn;
import io.hoistwright.access.Tokens;
import io.hoistwright.job.Jobs;
import io.hoistwright.message.RefusedException;
import io.hoistwright.project.Batches;
import io.hoistwright.project.Calculator;
import io.hoistwright.project.Notes;
import io.hoistwright.project.Projects;
import io.hoistwright.project.SelectionSearch;
import io.hoistwright.project.Selections;
import io.hoistwright.project.impact.Impacts;
import io.hoistwright.release.ColumnMappings;
import io.hoistwright.release.DraftChecker;
import io.hoistwright.release.Drafts;
import io.hoistwright.release.Publisher;
import io.hoistwright.release.Releases;
import io.hoistwright.release.Trees;
import io.hoistwright.rulebook.Library;
import jakarta.inject.Singleton;
import javax.sql.DataSource;

/** The services behind the screens. Those that change anything check the person's role themselves. */
@Singleton
public record Office(
        Visitor visitor,
        Accounts accounts,
        SignIn signIn,
        SingleSignOn singleSignOn,
        Tokens tokens,
        Settings settings,
        AuditLog audit,
        Releases releases,
        Trees trees,
        Drafts drafts,
        DraftChecker checker,
        Publisher publisher,
        Impacts impacts,
        Jobs jobs,
        Projects projects,
        Selections selections,
        SelectionSearch search,
        Calculator calculator,
        ColumnMappings mappings,
        Notes notes,
        Batches batches,
        DataSource database) {
    /** Read anew each time, so that a change of role holds from the next click. */
    public Person person() {
        return visitor.person()
                .orElseThrow(() -> new RefusedException(
                        RefusedException.Reason.NOT_SIGNED_IN, "You are signed out. Reload the page to sign in."));
    }

    public boolean may(Role role) {
        return visitor.person().filter(person -> person.may(role)).isPresent();
    }

    public Library currentLibrary() {
        return releases.library(releases.current());
    }
}
