package io.hoistwright.table.read;

import io.hoistwright.message.BadInputException;
import io.hoistwright.message.Label;
import io.hoistwright.table.Column;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A column that a table may have, known by its name, its labels or an alias.
 *
 * @param aliases other headings. {@code (a|b|)} in one stands for any of these words, or none. <code>{name}</code>
 *     stands for a figure in the heading that is the value of that other field: fields with the same alias take such
 *     figures in rising order
 */
public record Field(Column column, Label label, List<String> aliases) {
    private static final Pattern CHOICE = Pattern.compile("\\(([^()|]*+\\|[^()]*+)\\)");
    private static final int MOST_SPELLINGS = 1000;

    public Field {
        aliases = List.copyOf(aliases);
    }

    public String name() {
        return column.name();
    }

    /** Each heading that an alias stands for. */
    public static List<String> spellings(String alias) {
        List<String> spellings = List.of("");
        int done = 0;
        for (Matcher choice = CHOICE.matcher(alias); choice.find(); done = choice.end()) {
            String before = alias.substring(done, choice.start());
            List<String> words = List.of(choice.group(1).split("\\|", -1));
            if ((long) spellings.size() * words.size() > MOST_SPELLINGS) {
                throw new BadInputException("An alias may stand for {0} headings. Split it.", MOST_SPELLINGS);
            }
            spellings = spellings.stream()
                    .flatMap(start -> words.stream().map(word -> start + before + word))
                    .toList();
        }
        String rest = alias.substring(done);
        return spellings.stream().map(start -> start + rest).toList();
    }
}
