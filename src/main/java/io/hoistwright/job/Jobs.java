package io.hoistwright.job;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import io.hoistwright.access.Person;
import io.hoistwright.access.Role;
import io.hoistwright.database.Sql;
import io.hoistwright.message.Message;
import io.hoistwright.message.RefusedException;
import io.hoistwright.selection.brief.Json;
import io.quarkus.panache.common.Sort;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.IntStream;

/** Long jobs, kept in the database in small pieces for the {@link Workers} of every node. */
@Singleton
public final class Jobs {
    private static final int MOST_ITEMS_PER_PIECE = 10;

    /** A small job is cut finer, so that every core has work. */
    private static final int FEWEST_PIECES = 8;

    private static final int PIECES_PER_INSERT = 200;
    private static final int MOST_RUNNING = 20;
    private static final Duration KEPT = Duration.ofDays(30);
    private static final Duration POLL = Duration.ofMillis(50);

    private final Sql sql;
    private final Workers workers;

    Jobs(Sql sql, Workers workers) {
        this.sql = sql;
        this.workers = workers;
    }

    public Job start(Person actor, String kind, String subject, JsonNode parameters, List<JsonNode> items) {
        long id = Sql.transaction(() -> {
            if (sql.query(Long.class, "select count(distinct job_id) from job_piece where findings is null")
                            .getSingleResult()
                    >= MOST_RUNNING) {
                throw RefusedException.tooOften(
                        Message.of("{0} jobs are running already.", MOST_RUNNING), Duration.ofSeconds(10));
            }
            Instant now = sql.now();
            JobEntry.delete("createdAt < ?1", now.minus(KEPT));
            JobEntry job = new JobEntry(kind, subject, Json.compact(parameters), items.size(), actor.name(), now);
            job.persist();
            int perPiece = Math.max(1, Math.min(MOST_ITEMS_PER_PIECE, items.size() / FEWEST_PIECES));
            for (List<JsonNode> batch : split(items, perPiece * PIECES_PER_INSERT)) {
                ArrayNode pieces = JsonNodeFactory.instance.arrayNode();
                split(batch, perPiece).forEach(piece -> pieces.addArray().addAll(piece));
                sql.update(
                        "insert into job_piece (job_id, items, size) select ?1, cast(value as text), json_array_length(value)"
                                + " from json_array_elements(cast(?2 as json))",
                        job.id(),
                        Json.compact(pieces));
            }
            return job.id();
        });
        workers.wake();
        return get(id);
    }

    private static <T> List<List<T>> split(List<T> items, int size) {
        return IntStream.iterate(0, from -> from < items.size(), from -> from + size)
                .mapToObj(from -> items.subList(from, Math.min(items.size(), from + size)))
                .toList();
    }

    public Job get(long id) {
        return Sql.transaction(() -> view(JobEntry.require(id)));
    }

    private Job view(JobEntry job) {
        return job.view(sql.query(
                        Long.class,
                        "select coalesce(sum(size), 0) from job_piece where job_id = ?1 and findings is not null",
                        job.id())
                .getSingleResult()
                .intValue());
    }

    public Optional<Job> latest(String kind, String subject) {
        return Sql.transaction(
                () -> JobEntry.<JobEntry>find("kind = ?1 and subject = ?2", Sort.descending("id"), kind, subject)
                        .firstResultOptional()
                        .map(this::view));
    }

    public JsonNode parameters(long id) {
        return Sql.transaction(() -> JobEntry.require(id).parameters());
    }

    /** Waits until it is no longer running. */
    public Job await(long id) {
        Job job = get(id);
        while (job.state() == Job.State.RUNNING && !Thread.currentThread().isInterrupted()) {
            LockSupport.parkNanos(
                    POLL.multipliedBy(job.total() - job.done() > 200 ? 10 : 1).toNanos());
            job = get(id);
        }
        return job;
    }

    /** What has been found so far, in the order of the items. */
    public List<JsonNode> findings(long id) {
        return Sql.transaction(() -> sql
                .query(
                        String.class,
                        "select findings from job_piece where job_id = ?1 and findings <> '[]' order by id",
                        id)
                .list()
                .stream()
                .flatMap(findings -> Json.parseOwn(findings).valueStream())
                .toList());
    }

    public Job cancel(Person actor, long id) {
        Job job = get(id);
        actor.require(job.author().equals(actor.name()) ? Role.VIEWER : Role.NORM_KEEPER);
        if (job.state() == Job.State.RUNNING) {
            Sql.inTransaction(() -> JobEntry.update("cancelled = true where id = ?1", id));
            workers.wake();
        }
        return get(id);
    }
}
