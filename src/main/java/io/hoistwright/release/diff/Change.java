package io.hoistwright.release.diff;

import com.fasterxml.jackson.annotation.JsonValue;
import java.util.Locale;

/** What has happened to a file, a row, a cell or a line. */
public enum Change {
    ADDED,
    REMOVED,
    CHANGED,
    /** A line that is shown only for its context. */
    SAME;

    @JsonValue
    public String id() {
        return name().toLowerCase(Locale.ROOT);
    }
}
