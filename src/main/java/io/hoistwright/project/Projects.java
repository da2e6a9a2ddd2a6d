package io.hoistwright.project;

import io.hoistwright.access.AuditLog;
import io.hoistwright.access.Person;
import io.hoistwright.access.Role;
import io.hoistwright.database.Page;
import io.hoistwright.database.Sql;
import io.hoistwright.database.Window;
import io.hoistwright.message.Message;
import io.hoistwright.message.RefusedException;
import io.hoistwright.message.Typed;
import io.quarkus.panache.common.Sort;
import jakarta.inject.Singleton;
import java.util.Optional;

/** The office's projects. */
@Singleton
public final class Projects {
    private static final int LONGEST_NAME = 200;
    private static final int LONGEST_DESCRIPTION = 5000;

    private final Sql sql;
    private final AuditLog audit;

    Projects(Sql sql, AuditLog audit) {
        this.sql = sql;
        this.audit = audit;
    }

    public Project create(Person actor, String name, String description) {
        actor.require(Role.DESIGNER);
        return Sql.transaction(() -> {
            ProjectEntry entry = new ProjectEntry(
                    free(name, 0),
                    Typed.paragraph("description", description, LONGEST_DESCRIPTION),
                    actor.name(),
                    sql.now());
            entry.persist();
            audit.record(
                    actor,
                    "project.created",
                    "project " + entry.view().id(),
                    entry.view().name());
            return entry.view();
        });
    }

    public Project change(Person actor, long id, String name, String description) {
        actor.require(Role.DESIGNER);
        return Sql.transaction(() -> {
            ProjectEntry entry = require(id);
            entry.change(free(name, id), Typed.paragraph("description", description, LONGEST_DESCRIPTION));
            audit.record(actor, "project.changed", "project " + id, entry.view().name());
            return entry.view();
        });
    }

    private String free(String name, long ownId) {
        String checked = Typed.line("name", name, LONGEST_NAME);
        sql.lock(Sql.Lock.PROJECTS);
        if (named(checked).filter(other -> other.id() != ownId).isPresent()) {
            throw RefusedException.conflict("The name {0} is taken.", Message.quote(checked));
        }
        return checked;
    }

    public Project get(long id) {
        return Sql.transaction(() -> require(id).view());
    }

    private static ProjectEntry require(long id) {
        return ProjectEntry.<ProjectEntry>findByIdOptional(id)
                .orElseThrow(() -> RefusedException.notFound("There is no project {0}.", id));
    }

    public Optional<Project> named(String name) {
        return Sql.transaction(() -> ProjectEntry.<ProjectEntry>find("foldedName", Typed.folded(name))
                .firstResultOptional()
                .map(ProjectEntry::view));
    }

    /** Those whose name contains a text, newest first. */
    public Page<Project> list(String text, Window window) {
        return Sql.transaction(() -> window.of(
                ProjectEntry.<ProjectEntry>find(
                        "locate(?1, foldedName) > 0", Sort.descending("id"), Typed.folded(text)),
                ProjectEntry::view));
    }
}
