package io.hoistwright.release;

import io.hoistwright.access.AuditLog;
import io.hoistwright.access.Person;
import io.hoistwright.access.Role;
import io.hoistwright.database.Sql;
import io.hoistwright.edit.EditableTable;
import io.hoistwright.table.TextTable;
import jakarta.inject.Singleton;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** The headings that the office has mapped by hand, for each part kind or norm table, so that no one maps them twice. */
@Singleton
public final class ColumnMappings {
    private final Sql sql;
    private final AuditLog audit;

    ColumnMappings(Sql sql, AuditLog audit) {
        this.sql = sql;
        this.audit = audit;
    }

    private static String scope(EditableTable table) {
        return table.kind().map(kind -> "catalogs/" + kind.name()).orElse(table.path());
    }

    /** Only those that lead to a column which the table still has. */
    public Map<String, String> of(EditableTable table) {
        return Sql.transaction(() -> sql.query(
                                Object[].class,
                                "select heading, target from column_mapping where scope = ?1",
                                scope(table))
                        .list())
                .stream()
                .filter(row -> row[1].equals("") || table.position(TextTable.nameIn((String) row[1])) >= 0)
                .collect(Collectors.toMap(row -> (String) row[0], row -> (String) row[1]));
    }

    public void remember(Person actor, EditableTable table, Map<String, String> mappings) {
        actor.require(Role.NORM_KEEPER);
        Map<String, String> fresh = new TreeMap<>(mappings);
        fresh.entrySet().removeAll(of(table).entrySet());
        fresh.keySet().removeIf(heading -> heading.length() > 500 || heading.indexOf(0) >= 0);
        if (!fresh.isEmpty()) {
            Sql.inTransaction(() -> {
                fresh.forEach((heading, target) -> sql.update(
                        "insert into column_mapping values (?1, ?2, ?3) on conflict (scope, heading) do update set target = ?3",
                        scope(table),
                        heading,
                        target));
                audit.record(actor, "columns.mapped", scope(table), fresh.toString());
            });
        }
    }
}
