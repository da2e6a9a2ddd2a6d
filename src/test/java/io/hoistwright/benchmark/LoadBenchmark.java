package io.hoistwright.benchmark;

import io.hoistwright.selection.brief.Brief;
import io.hoistwright.testing.Client;
import io.hoistwright.testing.Server;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** Clients that store selections without a pause, while the norms keep being published. */
final class LoadBenchmark {
    private static final int CLIENTS = 32;
    private static final Duration LENGTH = Duration.ofMinutes(5);
    private static final Duration BETWEEN_PUBLICATIONS = Duration.ofSeconds(10);

    private final ScratchServer server;
    private final List<Brief> briefs = Assignments.all(10_000);
    private final Instant start = Instant.now();
    private final AtomicInteger sent = new AtomicInteger();
    private final AtomicInteger errors = new AtomicInteger();
    private final Queue<Double> answers = new ConcurrentLinkedQueue<>();
    private final Queue<Double> publications = new ConcurrentLinkedQueue<>();

    private LoadBenchmark(ScratchServer server) {
        this.server = server;
    }

    static void run() {
        try (ScratchServer server = new ScratchServer()) {
            new LoadBenchmark(server).load();
        }
    }

    private boolean isRunning() {
        return Instant.now().isBefore(start.plus(LENGTH));
    }

    private void load() {
        List<CompletableFuture<Void>> clients = IntStream.range(0, CLIENTS)
                .mapToObj(client -> CompletableFuture.runAsync(this::design, work -> new Thread(work).start()))
                .toList();
        for (Instant next = start.plus(BETWEEN_PUBLICATIONS); isRunning(); next = next.plus(BETWEEN_PUBLICATIONS)) {
            attempt(() -> server.admin().publish(server.factorDraft()), publications);
            Instant due = next;
            Server.eventually(() -> Instant.now().isAfter(due));
        }
        clients.forEach(CompletableFuture::join);
        long lost = answers.size() - server.storedSelections();
        Report.row(
                "32 clients for five minutes, 1 GB heap",
                "%d selections, %d publications".formatted(answers.size(), publications.size()),
                "%d errors, %d lost".formatted(errors.get(), lost),
                "",
                "none",
                errors.get() == 0 && lost == 0);
        Times times = new Times(answers.stream().mapToDouble(time -> time));
        Report.remark(
                "answers: median %s, 99th percentile %s; publications: median %s; live heap %.0f MB",
                Report.time(times.median()),
                Report.time(times.percentile(99)),
                Report.time(new Times(publications.stream().mapToDouble(time -> time)).median()),
                server.liveMegabytes());
    }

    private void design() {
        while (isRunning()) {
            attempt(() -> server.admin().select(briefs.get(sent.getAndIncrement() % briefs.size())), answers);
        }
    }

    private void attempt(Supplier<Client.Reply> request, Queue<Double> acknowledged) {
        try {
            acknowledged.add(Times.of(() -> request.get().expect(201)));
        } catch (RuntimeException | AssertionError e) {
            errors.incrementAndGet();
            Report.remark("%s", e);
        }
    }
}
