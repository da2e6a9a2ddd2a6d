package io.hoistwright.release;

import io.hoistwright.access.AuditLog;
import io.hoistwright.access.Person;
import io.hoistwright.access.Role;
import io.hoistwright.database.Sql;
import io.hoistwright.edit.EditableTable;
import io.hoistwright.edit.TableImport;
import io.hoistwright.table.read.Heading;
import io.hoistwright.table.read.Target;
import jakarta.inject.Singleton;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** The headings that the office has mapped by hand, so that no one maps them twice. */
@Singleton
public final class ColumnMappings {
    /** The tables that share their mappings, and the least role that may add to them. */
    public record Scope(String name, Target target, Role keeper) {
        public static Scope of(EditableTable table) {
            return new Scope(
                    table.kind().map(kind -> "catalogs/" + kind.name()).orElse(table.path()),
                    TableImport.target(table),
                    Role.NORM_KEEPER);
        }

        public static Scope ofBriefs(String rulebook, String calculation, Target target) {
            return new Scope("briefs/" + rulebook + "/" + calculation, target, Role.DESIGNER);
        }
    }

    private final Sql sql;
    private final AuditLog audit;

    ColumnMappings(Sql sql, AuditLog audit) {
        this.sql = sql;
        this.audit = audit;
    }

    /** Only those that lead to a column which the table still has. */
    public Map<String, String> of(Scope scope) {
        return Sql.transaction(() -> sql.query(
                                Object[].class,
                                "select heading, target from column_mapping where scope = ?1",
                                scope.name)
                        .list())
                .stream()
                .filter(row -> row[1].equals("")
                        || scope.target
                                .field(((String) row[1]).split("[\\[;]", 2)[0].strip())
                                .isPresent())
                .collect(Collectors.toMap(row -> (String) row[0], row -> (String) row[1]));
    }

    /** A mapping that names a column by its letter says nothing about another file, and is not kept. */
    public void remember(Person actor, Scope scope, Map<String, String> mappings) {
        actor.require(scope.keeper);
        Map<String, String> fresh = new TreeMap<>(mappings);
        fresh.entrySet().removeAll(of(scope).entrySet());
        fresh.keySet()
                .removeIf(heading -> heading.length() > 500
                        || heading.indexOf(0) >= 0
                        || new Heading(heading, "", "").isPositional());
        if (!fresh.isEmpty()) {
            Sql.inTransaction(() -> {
                fresh.forEach((heading, target) -> sql.update(
                        "insert into column_mapping values (?1, ?2, ?3) on conflict (scope, heading) do update set target = ?3",
                        scope.name,
                        heading,
                        target));
                audit.record(actor, "columns.mapped", scope.name, fresh.toString());
            });
        }
    }
}
