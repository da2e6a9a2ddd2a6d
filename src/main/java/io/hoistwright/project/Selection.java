package io.hoistwright.project;

import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * What is known about a stored result, apart from the result itself.
 *
 * @param design the id of the design's first revision
 * @param latest whether no later revision exists
 * @param release the content hash of its release
 */
public record Selection(
        long id,
        String title,
        String rulebook,
        String calculation,
        String status,
        @Nullable Long project,
        @Nullable String projectName,
        long design,
        int revision,
        boolean latest,
        long releaseId,
        String release,
        String author,
        Instant createdAt,
        @Nullable SignOff signOff) {
    /** A checker's word that the design is right. */
    public record SignOff(String checker, String comment, Instant at) {}
}
