package io.hoistwright.access;

import static org.assertj.core.api.Assertions.assertThat;

import io.hoistwright.message.RefusedException;
import java.time.Instant;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ThrottleTest {
    private Instant now = Instant.EPOCH;
    private final Throttle throttle = new Throttle(2, () -> now);

    private long waitAfterFailure() {
        throttle.failed("a");
        try {
            throttle.requireOpen("a");
            return 0;
        } catch (RefusedException e) {
            now = now.plus(e.retryAfter());
            throttle.requireOpen("a");
            return e.retryAfter().toSeconds() - 1;
        }
    }

    @Test
    void theWaitDoublesUpToAQuarterOfAnHour() {
        assertThat(Stream.generate(this::waitAfterFailure).limit(11))
                .containsExactly(0L, 5L, 10L, 20L, 40L, 80L, 160L, 320L, 640L, 900L, 900L);
        throttle.forget("a");
        assertThat(waitAfterFailure()).isZero();
    }
}
