package io.hoistwright.benchmark;

import io.hoistwright.selection.Selector;
import io.hoistwright.selection.brief.Brief;
import io.hoistwright.selection.result.Status;
import io.hoistwright.testing.Briefs;
import io.hoistwright.testing.Releases;
import io.hoistwright.testing.SyntheticCatalogs;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Times whole selections, with their traces, warm and on one thread. docs/performance.md says how to run it. */
public final class SearchBenchmark {
    private static final int BRIEFS = 100;
    private static final int BRIEFS_FOR_ALL_DENSE = 20;
    private static final int EXTRA_ROWS = 100_000;
    private static final long WARM_UP_NANOS = 15_000_000_000L;

    private SearchBenchmark() {}

    public static void main(String[] arguments) {
        Selector shipped = new Selector(Releases.SHIPPED);
        Map<Boolean, List<Brief>> byOutcome = IntStream.range(0, BRIEFS)
                .mapToObj(Briefs::randomHoist)
                .collect(
                        Collectors.partitioningBy(brief -> shipped.select(brief).status() == Status.PASS));
        List<Brief> feasible = byOutcome.get(true);
        System.out.println("| case | briefs | median, ms | slowest, ms |\n| --- | --- | --- | --- |");
        report(
                "check of a fully pinned design",
                shipped,
                feasible.stream().map(shipped::select).map(Briefs::asBuilt).toList());
        report("infeasible brief, with nearest design and remedies", shipped, byOutcome.get(false));
        report("search, shipped catalogs", shipped, feasible);
        for (String kind : List.of("rope", "motor", "gearbox")) {
            report("search, 100 000 more rows of " + kind, enlarged(List.of(kind)), feasible);
        }
        report(
                "search, 25 000 more each of rope, motor, gearbox, brake",
                enlarged(List.of("rope", "motor", "gearbox", "brake")),
                feasible.subList(0, BRIEFS_FOR_ALL_DENSE));
    }

    private static Selector enlarged(List<String> kinds) {
        return new Selector(Releases.of(SyntheticCatalogs.enlarge(Releases.SHIPPED_FILES, kinds, EXTRA_ROWS, 0, 1)));
    }

    private static void report(String name, Selector selector, List<Brief> briefs) {
        long start = System.nanoTime();
        for (int i = 0; System.nanoTime() - start < WARM_UP_NANOS; i++) {
            selector.select(briefs.get(i % briefs.size()));
        }
        double[] millis = briefs.stream()
                .mapToDouble(brief -> millis(selector, brief))
                .sorted()
                .toArray();
        System.out.printf(
                Locale.ROOT,
                "| %s | %d | %.1f | %.0f |%n",
                name,
                millis.length,
                millis[millis.length / 2],
                millis[millis.length - 1]);
    }

    private static double millis(Selector selector, Brief brief) {
        long start = System.nanoTime();
        selector.select(brief);
        return (System.nanoTime() - start) / 1e6;
    }
}
