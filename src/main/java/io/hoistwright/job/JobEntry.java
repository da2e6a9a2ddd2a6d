package io.hoistwright.job;

import com.fasterxml.jackson.databind.JsonNode;
import io.hoistwright.message.RefusedException;
import io.hoistwright.selection.brief.Json;
import io.quarkus.hibernate.orm.panache.PanacheEntityBase;
import jakarta.persistence.Entity;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

@Entity
@Table(name = "job")
class JobEntry extends PanacheEntityBase {
    @Id
    @GeneratedValue(strategy = GenerationType.IDENTITY)
    private long id;

    private String kind;
    private String subject;
    private String parameters;
    private int total;
    private boolean cancelled;
    private @Nullable String failure;
    private String author;
    private Instant createdAt;

    JobEntry() {}

    JobEntry(String kind, String subject, String parameters, int total, String author, Instant createdAt) {
        this.kind = kind;
        this.subject = subject;
        this.parameters = parameters;
        this.total = total;
        this.author = author;
        this.createdAt = createdAt;
    }

    static JobEntry require(long id) {
        return JobEntry.<JobEntry>findByIdOptional(id)
                .orElseThrow(() -> RefusedException.notFound("There is no job {0}.", id));
    }

    long id() {
        return id;
    }

    String kind() {
        return kind;
    }

    JsonNode parameters() {
        return Json.parseOwn(parameters);
    }

    Job view(int done) {
        Job.State state = failure != null
                ? Job.State.FAILED
                : cancelled ? Job.State.CANCELLED : done == total ? Job.State.DONE : Job.State.RUNNING;
        return new Job(id, kind, subject, state, done, total, failure, author, createdAt);
    }
}
