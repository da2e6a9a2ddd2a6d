package io.hoistwright.job;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import io.hoistwright.database.Sql;
import io.hoistwright.selection.brief.Json;
import io.quarkus.arc.All;
import io.quarkus.logging.Log;
import io.quarkus.runtime.ShutdownEvent;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Function;

/**
 * Works through the pieces of every node's jobs. A piece's row stays locked while it is worked on, so if this node dies,
 * the database frees it for another at once.
 */
@Singleton
public final class Workers {
    private static final int THREADS = Math.min(8, Runtime.getRuntime().availableProcessors());

    /** The smallest job goes first, so that a short one need not wait for a long one. */
    private static final String NEXT_PIECE = """
            select id, job_id, items from job_piece where findings is null
            order by (select total from job where id = job_id), id limit 1 for update skip locked""";

    private final Sql sql;
    private final List<Work> kinds;
    private final Semaphore alarm = new Semaphore(0);
    private final List<Thread> threads = new ArrayList<>();
    private volatile boolean stopped;

    Workers(Sql sql, @All List<Work> kinds) {
        this.sql = sql;
        this.kinds = kinds;
    }

    public void start() {
        for (int i = 1; i <= THREADS; i++) {
            Thread thread = new Thread(this::work, "job-worker-" + i);
            thread.setDaemon(true);
            threads.add(thread);
            thread.start();
        }
    }

    void stop(@Observes ShutdownEvent shutdown) throws InterruptedException {
        stopped = true;
        wake();
        for (Thread thread : threads) {
            thread.join(5000);
        }
    }

    void wake() {
        alarm.release(THREADS);
    }

    private void work() {
        while (!stopped) {
            try {
                if (!tryNextPiece()) {
                    // Another node's jobs are found by polling.
                    alarm.tryAcquire(1, TimeUnit.SECONDS);
                }
            } catch (InterruptedException e) {
                return;
            }
        }
    }

    private boolean tryNextPiece() {
        AtomicLong jobId = new AtomicLong();
        try {
            return Sql.transaction(() -> doNextPiece(jobId));
        } catch (RuntimeException | VirtualMachineError e) {
            if (!stopped && !Sql.isOutage(e) && jobId.get() != 0) {
                fail(jobId.get(), e);
            }
            return false;
        }
    }

    private boolean doNextPiece(AtomicLong jobId) {
        Optional<Object[]> piece = sql.query(Object[].class, NEXT_PIECE).uniqueResultOptional();
        if (piece.isEmpty()) {
            return false;
        }
        jobId.set((Long) piece.get()[1]);
        JobEntry job = JobEntry.require(jobId.get());
        if (job.view(-1).state() != Job.State.RUNNING) {
            sql.update(
                    "delete from job_piece where id in (select id from job_piece where job_id = ?1 and findings is null for update skip locked)",
                    job.id());
            return true;
        }
        Function<JsonNode, Optional<JsonNode>> work = kinds.stream()
                .filter(kind -> kind.kind().equals(job.kind()))
                .findFirst()
                .orElseThrow()
                .prepare(job.parameters());
        ArrayNode findings = JsonNodeFactory.instance.arrayNode();
        Json.parseOwn((String) piece.get()[2]).forEach(item -> work.apply(item).ifPresent(findings::add));
        sql.update("update job_piece set findings = ?1 where id = ?2", Json.compact(findings), piece.get()[0]);
        return true;
    }

    private static void fail(long job, Throwable cause) {
        Log.errorf(cause, "Job %d failed", job);
        try {
            Sql.inTransaction(() -> JobEntry.update(
                    "failure = ?1 where id = ?2", "The program has a fault. The server's log has the details.", job));
        } catch (RuntimeException e) {
            Log.warnf("The failure of job %d could not be stored, so it will be tried again", job);
        }
    }
}
