package io.hoistwright.api;

import io.hoistwright.message.Message;
import io.hoistwright.message.RefusedException;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.time.Instant;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.eclipse.microprofile.config.inject.ConfigProperty;

/** Counts each person's requests to this node, a minute at a time. */
@Singleton
final class RateLimit {
    private static final Duration SPAN = Duration.ofMinutes(1);

    private record Tally(Instant end, int requests) {}

    private final int most;
    private final Map<String, Tally> tallies = new ConcurrentHashMap<>();

    RateLimit(@ConfigProperty(name = "hoistwright.requests-per-minute", defaultValue = "30000") int most) {
        this.most = most;
    }

    void count(String person) {
        Instant now = Instant.now();
        Tally tally = tallies.merge(
                person,
                new Tally(now.plus(SPAN), 1),
                (old, fresh) -> now.isAfter(old.end) ? fresh : new Tally(old.end, old.requests + 1));
        if (tally.requests > most) {
            throw RefusedException.tooOften(
                    Message.of("One person may make {0} requests a minute.", most), Duration.between(now, tally.end));
        }
    }
}
