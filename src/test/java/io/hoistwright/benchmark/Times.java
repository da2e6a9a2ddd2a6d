package io.hoistwright.benchmark;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Measured times, in milliseconds. */
final class Times {
    private final double[] sorted;

    Times(DoubleStream millis) {
        this.sorted = millis.sorted().toArray();
    }

    static double of(Runnable work) {
        long start = System.nanoTime();
        work.run();
        return (System.nanoTime() - start) / 1e6;
    }

    static <T> Times ofEach(List<T> items, Consumer<T> work) {
        return new Times(items.stream().mapToDouble(item -> of(() -> work.accept(item))));
    }

    /** One more pass over the items, after passes that last at least the warm-up. */
    static <T> Times warm(List<T> items, Duration warmUp, Consumer<T> work) {
        Instant end = Instant.now().plus(warmUp);
        while (Instant.now().isBefore(end)) {
            items.forEach(work);
        }
        return ofEach(items, work);
    }

    /** Each item goes to every side in turn, so that a change in the machine's speed falls on all alike. */
    static <T> List<Times> inTurn(List<T> items, List<Consumer<T>> sides) {
        List<List<Double>> rounds = items.stream()
                .map(item ->
                        sides.stream().map(side -> of(() -> side.accept(item))).toList())
                .toList();
        return IntStream.range(0, sides.size())
                .mapToObj(side -> new Times(rounds.stream().mapToDouble(round -> round.get(side))))
                .toList();
    }

    double median() {
        return percentile(50);
    }

    double percentile(int percent) {
        return sorted[(int) Math.ceil(sorted.length * percent / 100.0) - 1];
    }
}
