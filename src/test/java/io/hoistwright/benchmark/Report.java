package io.hoistwright.benchmark;

import io.hoistwright.formula.Numbers;
import java.util.Locale;

/** Prints the figures as the rows of a Markdown table. */
final class Report {
    private Report() {}

    static void head() {
        System.out.println("| what | measured | against | ratio | target | |\n| --- | --- | --- | --- | --- | --- |");
    }

    static void ratio(String what, double millis, String other, double otherMillis, double most) {
        double ratio = millis / otherMillis;
        row(
                what,
                time(millis),
                other + ", " + time(otherMillis),
                Numbers.format(ratio, 2),
                "≤ " + Numbers.format(most, 2),
                ratio <= most);
    }

    static void row(String what, String measured, String against, String ratio, String target, boolean met) {
        System.out.println(
                "| " + String.join(" | ", what, measured, against, ratio, target, met ? "met" : "**missed**") + " |");
    }

    /** A figure without a target. It goes to standard error, which leaves the table whole. */
    static void remark(String format, Object... arguments) {
        System.err.println("  " + String.format(Locale.ROOT, format, arguments));
    }

    static String time(double millis) {
        return millis < 1000 ? Numbers.format(millis, 2) + " ms" : Numbers.format(millis / 1000, 2) + " s";
    }
}
