package io.hoistwright.message;

import java.util.Collection;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * A sentence kept apart from its arguments, so that it can be translated. The English template is its key.
 *
 * <p>Arguments are inserted as plain text and never read as templates. A collection is joined with commas.
 */
public record Message(String template, List<Object> arguments) {
    private static final Pattern PLACEHOLDER = Pattern.compile("\\{(\\d)}");
    private static final int LONGEST_EXCERPT = 80;

    public static Message of(String template, Object... arguments) {
        return new Message(template, List.of(arguments));
    }

    /** Text that is data, and so has no translation. */
    public static Message verbatim(String text) {
        return of("{0}", text);
    }

    /** What a user typed, in quotes, cut short and on one line. */
    public static String quote(String typed) {
        return '"' + excerpt(typed) + '"';
    }

    public static String excerpt(String typed) {
        String shown = typed.length() > LONGEST_EXCERPT ? typed.substring(0, LONGEST_EXCERPT) + "…" : typed;
        return shown.replaceAll("\\p{Cc}", " ");
    }

    public String text() {
        return PLACEHOLDER
                .matcher(template)
                .replaceAll(match -> Matcher.quoteReplacement(show(arguments.get(Integer.parseInt(match.group(1))))));
    }

    private static String show(Object argument) {
        if (argument instanceof Collection<?> items) {
            return items.stream().map(Message::show).collect(Collectors.joining(", "));
        }
        return argument.toString();
    }

    @Override
    public String toString() {
        return text();
    }
}
