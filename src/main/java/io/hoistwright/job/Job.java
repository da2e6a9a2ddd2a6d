package io.hoistwright.job;

import com.fasterxml.jackson.annotation.JsonValue;
import java.time.Instant;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * A long job and how far it has come.
 *
 * @param subject what it is about, such as {@code draft 4}
 */
public record Job(
        long id,
        String kind,
        String subject,
        State state,
        int done,
        int total,
        @Nullable String failure,
        String author,
        Instant createdAt) {
    /** Where a job stands. */
    public enum State {
        RUNNING,
        DONE,
        CANCELLED,
        FAILED;

        @JsonValue
        public String id() {
            return name().toLowerCase(Locale.ROOT);
        }
    }
}
