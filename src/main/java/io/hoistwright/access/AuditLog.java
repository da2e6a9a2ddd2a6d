package io.hoistwright.access;

import io.hoistwright.database.Page;
import io.hoistwright.database.Sql;
import io.hoistwright.database.Window;
import io.hoistwright.message.Typed;
import io.quarkus.panache.common.Sort;
import jakarta.inject.Singleton;
import java.util.Optional;

/** The append-only, hash-chained log of every change. */
@Singleton
public final class AuditLog {
    private final Sql sql;

    AuditLog(Sql sql) {
        this.sql = sql;
    }

    public void record(Person actor, String action, String subject, String detail) {
        record(actor, action, subject, detail, "");
    }

    /** To be called last in the change's own transaction, so that both are stored or neither. */
    public void record(Person actor, String action, String subject, String detail, String digest) {
        sql.lock(Sql.Lock.AUDIT_LOG);
        Optional<AuditRecord> last = AuditEntry.<AuditEntry>findAll(Sort.descending("id"))
                .firstResultOptional()
                .map(AuditEntry::view);
        AuditRecord next = new AuditRecord(
                last.map(AuditRecord::id).orElse(0L) + 1, sql.now(), actor.name(), action, subject, detail, digest, "");
        new AuditEntry(next, last.map(AuditRecord::hash).orElse("")).persistAndFlush();
    }

    /** Newest first. {@code text}, unless empty, is an actor, an action or a subject. */
    public Page<AuditRecord> list(Person actor, String text, Window window) {
        actor.require(Role.ADMIN);
        String wanted = Typed.paragraph("filter", text, 500);
        return Sql.transaction(() -> window.of(
                AuditEntry.<AuditEntry>find("?1 in ('', actor, action, subject)", Sort.descending("id"), wanted),
                AuditEntry::view));
    }
}
