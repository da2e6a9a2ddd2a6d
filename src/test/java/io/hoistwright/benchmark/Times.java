package io.hoistwright.benchmark;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.DoubleStream;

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

    double median() {
        return percentile(50);
    }

    double percentile(int percent) {
        return sorted[(int) Math.ceil(sorted.length * percent / 100.0) - 1];
    }
}
