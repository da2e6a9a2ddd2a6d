package io.hoistwright.access;

import com.github.benmanes.caffeine.cache.Caffeine;
import io.hoistwright.message.Message;
import io.hoistwright.message.RefusedException;
import java.time.Duration;
import java.time.Instant;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.ConcurrentMap;
import java.util.function.Supplier;

/** Makes guessing slow: after some free attempts, each failure doubles the wait before the next. */
final class Throttle {
    private static final Duration FIRST_WAIT = Duration.ofSeconds(5);
    private static final Duration LONGEST_WAIT = Duration.ofMinutes(15);

    private record Failures(int count, Instant last) {}

    private final int freeAttempts;
    private final Supplier<Instant> clock;
    private final ConcurrentMap<String, Failures> failures = Caffeine.newBuilder()
            .maximumSize(100_000)
            .expireAfterWrite(LONGEST_WAIT.multipliedBy(2))
            .<String, Failures>build()
            .asMap();

    Throttle(int freeAttempts, Supplier<Instant> clock) {
        this.freeAttempts = freeAttempts;
        this.clock = clock;
    }

    void requireOpen(String key) {
        Failures known = failures.get(key);
        if (known == null || known.count < freeAttempts) {
            return;
        }
        Duration wait = Collections.min(
                List.of(LONGEST_WAIT, FIRST_WAIT.multipliedBy(1L << Math.min(20, known.count - freeAttempts))));
        Duration left = Duration.between(clock.get(), known.last.plus(wait));
        if (!left.isNegative()) {
            throw RefusedException.tooOften(Message.of("Too many sign-ins have failed."), left);
        }
    }

    void failed(String key) {
        failures.merge(key, new Failures(1, clock.get()), (old, next) -> new Failures(old.count + 1, next.last));
    }

    void forget(String key) {
        failures.remove(key);
    }
}
