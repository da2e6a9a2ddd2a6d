package io.hoistwright.cli;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Plain text for a terminal, in lines, wrapped paragraphs and aligned columns. */
final class Screen {
    private static final int WIDTH = 120;
    private static final int SHORT_HASH = 12;
    private static final String INDENT = "  ";

    private final StringBuilder text = new StringBuilder();

    /** Control characters in a title or a catalog could move the cursor and overwrite a verdict. */
    static String printable(String typed) {
        return typed.replaceAll("[\\p{Cc}\\u202A-\\u202E\\u2066-\\u2069]", " ");
    }

    static String shortHash(String hash) {
        return hash.substring(0, SHORT_HASH);
    }

    static String count(long number, String noun) {
        return number + " " + noun + (number == 1 ? "" : "s");
    }

    void line(String line) {
        text.append(printable(line).stripTrailing()).append('\n');
    }

    void heading(String heading) {
        line("");
        line(heading);
    }

    /** A heading and its items, or nothing if there are none. */
    void section(String heading, List<String> items) {
        if (!items.isEmpty()) {
            heading(heading);
            items.forEach(item -> wrapped(INDENT, item));
        }
    }

    void wrapped(String indent, String paragraph) {
        String rest = indent + paragraph;
        for (int cut = rest.lastIndexOf(' ', WIDTH);
                rest.length() > WIDTH && cut > WIDTH / 2;
                cut = rest.lastIndexOf(' ', WIDTH)) {
            line(rest.substring(0, cut));
            rest = indent + INDENT + INDENT + rest.substring(cut + 1);
        }
        line(rest);
    }

    void table(List<List<String>> rows) {
        Map<Integer, Integer> widths = new HashMap<>();
        rows.forEach(row -> IntStream.range(0, row.size())
                .forEach(i -> widths.merge(i, row.get(i).length(), Math::max)));
        for (List<String> row : rows) {
            line(IntStream.range(0, row.size())
                    .mapToObj(i -> INDENT
                            + row.get(i)
                            + " ".repeat(widths.getOrDefault(i, 0) - row.get(i).length()))
                    .collect(Collectors.joining()));
        }
    }

    @Override
    public String toString() {
        return text.toString();
    }
}
