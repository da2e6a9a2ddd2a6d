package io.hoistwright.message;

import java.util.Comparator;

/**
 * Where something is written.
 *
 * @param file a path, or empty
 * @param line from 1, or 0 when there is none
 * @param part the rule, column or field, or empty
 */
public record Place(String file, int line, String part) implements Comparable<Place> {
    public static final Place NOWHERE = new Place("", 0, "");
    private static final Comparator<Place> READING_ORDER =
            Comparator.comparing(Place::file).thenComparingInt(Place::line).thenComparing(Place::part);

    public static Place of(String file) {
        return new Place(file, 0, "");
    }

    public static Place field(String name) {
        return new Place("", 0, name);
    }

    public Place atLine(int otherLine) {
        return new Place(file, otherLine, part);
    }

    public Place in(String otherPart) {
        return new Place(file, line, otherPart);
    }

    public String fileAndLine() {
        return line > 0 ? file + ":" + line : file;
    }

    @Override
    public int compareTo(Place other) {
        return READING_ORDER.compare(this, other);
    }

    @Override
    public String toString() {
        return file.isEmpty() || part.isEmpty() ? fileAndLine() + part : fileAndLine() + ": " + part;
    }
}
