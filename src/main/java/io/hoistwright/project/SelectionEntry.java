package io.hoistwright.project;

import io.hoistwright.message.Typed;
import io.hoistwright.release.Release;
import io.hoistwright.selection.result.Outcome;
import io.quarkus.hibernate.orm.panache.PanacheEntityBase;
import jakarta.persistence.Entity;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.time.Instant;
import org.hibernate.annotations.Immutable;
import org.jspecify.annotations.Nullable;

@Entity
@SuppressWarnings("UnusedVariable") // Some fields are read only by queries.
@Table(name = "selection")
@Immutable
class SelectionEntry extends PanacheEntityBase {
    @Id
    @GeneratedValue(strategy = GenerationType.IDENTITY)
    private long id;

    private @Nullable Long projectId;
    private @Nullable Long firstId;
    private int revision;
    private long releaseId;
    private String title;
    private String foldedTitle;
    private String rulebook;
    private String calculation;
    private String status;
    private String author;
    private Instant createdAt;

    SelectionEntry() {}

    SelectionEntry(
            Outcome outcome,
            Release release,
            @Nullable Long projectId,
            @Nullable Selection previous,
            String author,
            Instant createdAt) {
        this.projectId = projectId;
        this.firstId = previous == null ? null : previous.design();
        this.revision = previous == null ? 1 : previous.revision() + 1;
        this.releaseId = release.id();
        this.title = outcome.brief().title();
        this.foldedTitle = Typed.folded(title);
        this.rulebook = outcome.brief().rulebook();
        this.calculation = outcome.brief().calculation();
        this.status = outcome.status().id();
        this.author = author;
        this.createdAt = createdAt;
    }

    long id() {
        return id;
    }
}
