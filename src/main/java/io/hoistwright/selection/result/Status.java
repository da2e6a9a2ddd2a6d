package io.hoistwright.selection.result;

import io.hoistwright.message.Message;
import java.util.Locale;

/** The outcome of a selection. Only blocking checks decide it. */
public enum Status {
    PASS,
    /** A pinned part or a set value breaks a check, or there was nothing to choose. */
    FAIL,
    /** No check fails, but one lacks a figure. */
    INCOMPLETE,
    /** No combination of the rulebook's candidates passes. */
    INFEASIBLE;

    public String id() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** A status, a check's verdict or an error in words, by its id; empty for any other text. */
    public static Message named(String id) {
        return switch (id) {
            case "pass" -> Message.of("Passes");
            case "fail" -> Message.of("Fails");
            case "incomplete" -> Message.of("Incomplete");
            case "infeasible" -> Message.of("Nothing passes");
            case "error" -> Message.of("Does not run");
            case "unknown" -> Message.of("Not checked");
            default -> Message.verbatim("");
        };
    }
}
