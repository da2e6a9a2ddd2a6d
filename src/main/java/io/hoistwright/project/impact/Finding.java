package io.hoistwright.project.impact;

import com.fasterxml.jackson.annotation.JsonIgnore;
import io.hoistwright.project.ResultDiff;
import io.hoistwright.selection.result.Status;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A stored selection whose parts or verdict a draft would change.
 *
 * @param statusAfter {@code error} if the brief no longer runs
 * @param parts the parts and the made-to-size figures that would change
 * @param asBuilt the status of the stored parts under the draft; {@code unknown} if they cannot be checked, and
 *     {@code none} if the stored selection is no design
 * @param nowFails whether those parts did not fail when they were stored, and would now
 * @param failingChecks the blocking checks that they would fail
 * @param error why the brief no longer runs, or why its parts cannot be checked
 */
public record Finding(
        long selection,
        String title,
        @Nullable String project,
        boolean latest,
        boolean signedOff,
        String statusBefore,
        String statusAfter,
        List<ResultDiff.Difference> parts,
        String asBuilt,
        boolean nowFails,
        List<FailingCheck> failingChecks,
        List<Cause> causes,
        @Nullable String error) {
    public static final String UNKNOWN = "unknown";

    @JsonIgnore
    public boolean isUnchecked() {
        return asBuilt.equals(UNKNOWN) || asBuilt.equals(Status.INCOMPLETE.id());
    }

    /** @param figures demand against capacity */
    public record FailingCheck(String id, String label, String figures) {}

    /**
     * A rule or a cell of the draft that is behind the change.
     *
     * @param id the value, check or slot that it gives
     * @param rule the rule's name, or empty
     * @param column for a cell, its column; otherwise empty
     */
    public record Cause(
            String id, String label, String rule, String file, int line, String column, String before, String after) {}
}
