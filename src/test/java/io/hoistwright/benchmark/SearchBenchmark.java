package io.hoistwright.benchmark;

import io.hoistwright.selection.Selector;
import io.hoistwright.selection.brief.Brief;
import io.hoistwright.selection.result.Status;
import io.hoistwright.table.FileTree;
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
    private static final int BRIEFS = 200;
    private static final int EXTRA_ROWS = 100_000;
    private static final long WARM_UP_NANOS = 15_000_000_000L;

    private SearchBenchmark() {}

    public static void main(String[] arguments) {
        Selector shipped = new Selector(Releases.SHIPPED);
        List<Brief> all =
                IntStream.range(0, BRIEFS).mapToObj(Briefs::randomHoist).toList();
        Map<Boolean, List<Brief>> passing = all.stream()
                .collect(
                        Collectors.partitioningBy(brief -> shipped.select(brief).status() == Status.PASS));
        List<Brief> feasible = passing.get(true);
        System.out.println("| case | briefs | median, ms | 99th percentile, ms |\n| --- | --- | --- | --- |");
        report("search, shipped catalogs", shipped, feasible);
        report(
                "check of a fully pinned design",
                shipped,
                feasible.stream().map(shipped::select).map(Briefs::asBuilt).toList());
        report("infeasible, with nearest design and remedies", shipped, passing.get(false));
        for (List<String> kinds : List.of(
                List.of("rope"), List.of("motor"), List.of("gearbox"), List.of("rope", "motor", "gearbox", "brake"))) {
            FileTree large = SyntheticCatalogs.enlarge(Releases.SHIPPED_FILES, kinds, EXTRA_ROWS, 0, 1);
            report(
                    "search, 100 000 more rows: " + String.join(", ", kinds),
                    new Selector(Releases.of(large)),
                    feasible);
        }
    }

    private static void report(String name, Selector selector, List<Brief> briefs) {
        long start = System.nanoTime();
        do {
            briefs.forEach(selector::select);
        } while (System.nanoTime() - start < WARM_UP_NANOS);
        double[] millis = briefs.stream()
                .mapToDouble(brief -> millis(selector, brief))
                .sorted()
                .toArray();
        System.out.printf(
                Locale.ROOT,
                "| %s | %d | %.2f | %.1f |%n",
                name,
                millis.length,
                millis[millis.length / 2],
                millis[millis.length * 99 / 100]);
    }

    private static double millis(Selector selector, Brief brief) {
        long start = System.nanoTime();
        selector.select(brief);
        return (System.nanoTime() - start) / 1e6;
    }
}
