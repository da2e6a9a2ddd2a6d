package io.hoistwright.selection.result;

import io.hoistwright.formula.Comparison;
import java.util.Locale;

/** The outcome of one check. */
public enum Verdict {
    PASS,
    FAIL,
    UNKNOWN;

    public static Verdict of(double utilisation) {
        return Double.isNaN(utilisation) ? UNKNOWN : Comparison.fails(utilisation) ? FAIL : PASS;
    }

    public String id() {
        return name().toLowerCase(Locale.ROOT);
    }
}
