package io.hoistwright.access;

import io.quarkus.hibernate.orm.panache.PanacheEntityBase;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import java.time.Instant;

@Entity
class AuditEntry extends PanacheEntityBase {
    @Id
    private long id;

    private Instant at;
    private String actor;
    private String action;
    private String subject;
    private String detail;
    private String digest;
    private String hash;

    AuditEntry() {}

    AuditEntry(AuditRecord record, String previousHash) {
        this.id = record.id();
        this.at = record.at();
        this.actor = record.actor();
        this.action = record.action();
        this.subject = record.subject();
        this.detail = record.detail();
        this.digest = record.digest();
        this.hash = record.hashAfter(previousHash);
    }

    AuditRecord view() {
        return new AuditRecord(id, at, actor, action, subject, detail, digest, hash);
    }
}
