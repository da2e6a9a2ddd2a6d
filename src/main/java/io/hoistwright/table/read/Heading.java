package io.hoistwright.table.read;

/**
 * A column as it was found.
 *
 * @param text its header cells from the top down, joined by " / ". Where that is empty or is another column's too, the
 *     column's letter follows in braces
 * @param field the field that it was taken as; empty if it is not recognised or is left out
 * @param unit the unit that it was read in, or empty
 */
public record Heading(String text, String field, String unit) {
    /** Whether only its position tells it from others, so that a mapping of it says nothing about another file. */
    public boolean isPositional() {
        return text.matches("(?s).*\\{[A-Z]{1,3}}");
    }
}
