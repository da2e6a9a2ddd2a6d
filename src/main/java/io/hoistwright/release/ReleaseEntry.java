package io.hoistwright.release;

import io.quarkus.hibernate.orm.panache.PanacheEntityBase;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.time.Instant;
import org.hibernate.annotations.Immutable;
import org.jspecify.annotations.Nullable;

@Entity
@Table(name = "release")
@Immutable
class ReleaseEntry extends PanacheEntityBase {
    @Id
    private long id;

    private String hash;
    private @Nullable Long parentId;
    private String title;
    private String reason;
    private String author;
    private @Nullable String approver;
    private Instant publishedAt;
    private Instant effectiveFrom;

    ReleaseEntry() {}

    ReleaseEntry(Release release) {
        this.id = release.id();
        this.hash = release.hash();
        this.parentId = release.parent();
        this.title = release.title();
        this.reason = release.reason();
        this.author = release.author();
        this.approver = release.approver();
        this.publishedAt = release.publishedAt();
        this.effectiveFrom = release.effectiveFrom();
    }

    Release view() {
        return new Release(id, hash, parentId, title, reason, author, approver, publishedAt, effectiveFrom);
    }
}
