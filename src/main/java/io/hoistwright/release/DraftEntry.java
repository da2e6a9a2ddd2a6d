package io.hoistwright.release;

import io.hoistwright.message.RefusedException;
import io.quarkus.hibernate.orm.panache.PanacheEntityBase;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import jakarta.persistence.LockModeType;
import jakarta.persistence.Table;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

@Entity
@Table(name = "draft")
class DraftEntry extends PanacheEntityBase {
    @Id
    @GeneratedValue(strategy = GenerationType.IDENTITY)
    private long id;

    private String title;
    private String note;
    private long baseId;
    private String author;
    private List<String> editors;
    private Instant createdAt;

    @Enumerated(EnumType.STRING)
    private Draft.State state;

    private long version;
    private @Nullable String approver;
    private @Nullable Instant plannedFrom;
    private @Nullable String shippedHash;
    private @Nullable Long releaseId;

    DraftEntry() {}

    DraftEntry(String title, long baseId, String author, Instant createdAt) {
        this.title = title;
        this.note = "";
        this.baseId = baseId;
        this.author = author;
        this.editors = List.of(author);
        this.createdAt = createdAt;
        this.state = Draft.State.OPEN;
    }

    static DraftEntry require(long id, LockModeType lock) {
        return DraftEntry.<DraftEntry>findByIdOptional(id, lock)
                .orElseThrow(() -> RefusedException.notFound("There is no draft {0}.", id));
    }

    /** No one else can change it until the transaction ends. */
    static DraftEntry lockOpen(long id) {
        DraftEntry entry = require(id, LockModeType.PESSIMISTIC_WRITE);
        entry.view().requireOpen();
        return entry;
    }

    Draft view() {
        return new Draft(
                id,
                title,
                note,
                state,
                baseId,
                author,
                List.copyOf(editors),
                createdAt,
                version,
                approver,
                plannedFrom,
                releaseId);
    }

    Optional<String> shippedHash() {
        return Optional.ofNullable(shippedHash);
    }

    void bringsShipped(String hash, String remarks) {
        shippedHash = hash;
        note = remarks;
    }

    void edited(String editor, long base) {
        editors = Stream.concat(editors.stream(), Stream.of(editor)).distinct().toList();
        baseId = base;
        version++;
        approver = null;
    }

    void plan(@Nullable Instant from) {
        plannedFrom = from;
    }

    void approved(String name) {
        approver = name;
    }

    void published(long release) {
        state = Draft.State.PUBLISHED;
        releaseId = release;
    }

    void discarded() {
        state = Draft.State.DISCARDED;
    }
}
