package io.hoistwright.project;

import io.hoistwright.message.Message;
import io.hoistwright.message.RefusedException;
import io.hoistwright.rulebook.Library;
import io.hoistwright.selection.brief.Brief;
import io.hoistwright.selection.result.Outcome;
import io.hoistwright.selection.stages.StageRunner;
import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.Timer;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;

/** Runs briefs for requests. A few run at once and the rest wait their turn, which keeps memory bounded. */
@Singleton
public final class Calculator {
    private static final Duration LONGEST_WAIT = Duration.ofMinutes(2);

    private final Semaphore turns = new Semaphore(2 * Runtime.getRuntime().availableProcessors(), true);
    private final MeterRegistry metrics;

    Calculator(MeterRegistry metrics) {
        this.metrics = metrics;
        metrics.gauge("hoistwright.calculations.waiting", turns, Semaphore::getQueueLength);
    }

    public Outcome run(Library library, Brief brief) {
        return inTurn(() -> {
            Timer.Sample clock = Timer.start(metrics);
            String status = "error";
            try {
                Outcome outcome = new StageRunner(library).run(brief);
                status = outcome.status().id();
                return outcome;
            } finally {
                clock.stop(metrics.timer("hoistwright.calculations", "status", status));
            }
        });
    }

    public <T> T inTurn(Supplier<T> calculation) {
        try {
            if (!turns.tryAcquire(LONGEST_WAIT.toSeconds(), TimeUnit.SECONDS)) {
                throw RefusedException.tooOften(Message.of("The server is busy."), Duration.ofSeconds(10));
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new IllegalStateException("The server is stopping", e);
        }
        try {
            return calculation.get();
        } finally {
            turns.release();
        }
    }
}
