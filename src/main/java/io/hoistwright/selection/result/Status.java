package io.hoistwright.selection.result;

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
}
