package io.hoistwright.benchmark;

import io.hoistwright.selection.brief.Brief;
import io.hoistwright.testing.Briefs;
import io.hoistwright.testing.Client;
import java.time.Duration;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;

/** Loads a scratch server, which is left with the selections and releases that it makes. Takes its URL and the seconds to run. */
public final class ServerBenchmark {
    private static final int CLIENTS = 32;
    private static final Duration BETWEEN_PUBLICATIONS = Duration.ofSeconds(10);
    private static final String TABLE = "rules/dnipro-2018/tables/rope_safety_factor.csv";

    private final Client admin;
    private final Instant end;
    private final AtomicInteger seeds = new AtomicInteger();
    private final AtomicInteger errors = new AtomicInteger();
    private final Queue<Long> millis = new ConcurrentLinkedQueue<>();

    private ServerBenchmark(Client admin, Duration length) {
        this.admin = admin;
        this.end = Instant.now().plus(length);
    }

    public static void main(String[] arguments) throws InterruptedException {
        Client admin = new Client(() -> arguments[0], "").as("admin", System.getenv("HOISTWRIGHT_ADMIN_PASSWORD"));
        admin.select(Briefs.hoist("")).created();
        new ServerBenchmark(admin, Duration.ofSeconds(Long.parseLong(arguments[1]))).run();
    }

    private long stored() {
        return Long.parseLong(admin.get("selections?limit=1").expect(200).header("X-Total-Count"));
    }

    private void run() throws InterruptedException {
        long before = stored();
        List<Thread> clients = IntStream.range(0, CLIENTS)
                .mapToObj(i -> new Thread(this::design))
                .toList();
        clients.forEach(Thread::start);
        int published = 0;
        while (Instant.now().isBefore(end)) {
            Instant next = Instant.now().plus(BETWEEN_PUBLICATIONS);
            long draft = admin.draft();
            admin.put(draft, TABLE, admin.file(draft, TABLE).replaceAll("L4,.*", "L4,6.0" + (++published)));
            count(admin.publish(draft));
            Thread.sleep(Math.max(0, Duration.between(Instant.now(), next).toMillis()));
        }
        for (Thread client : clients) {
            client.join();
        }
        List<Long> sorted = millis.stream().sorted(Comparator.naturalOrder()).toList();
        System.out.printf(
                Locale.ROOT,
                "selections %d, lost %d, errors %d, publications %d, median %d ms, 99th percentile %d ms%n",
                sorted.size(),
                before + sorted.size() - stored(),
                errors.get(),
                published,
                sorted.get(sorted.size() / 2),
                sorted.get(sorted.size() * 99 / 100));
    }

    private void design() {
        while (Instant.now().isBefore(end)) {
            Brief brief = Briefs.randomHoist(seeds.getAndIncrement());
            long start = System.nanoTime();
            try {
                if (count(admin.select(brief))) {
                    millis.add((System.nanoTime() - start) / 1_000_000);
                }
            } catch (RuntimeException e) {
                errors.incrementAndGet();
                System.err.println(e);
            }
        }
    }

    private boolean count(Client.Reply reply) {
        if (reply.status() != 201) {
            errors.incrementAndGet();
            System.err.println(reply.text());
        }
        return reply.status() == 201;
    }
}
