package io.hoistwright.message;

import java.util.Collection;
import java.util.List;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * A sentence kept apart from its arguments, so that it can be translated. The English template is its key.
 *
 * <p>Arguments are inserted as plain text and never read as templates. A collection is joined with commas.
 */
public record Message(String template, List<Object> arguments) implements Localized {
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
        return fill(template, Object::toString);
    }

    @Override
    public String in(String language) {
        return fill(
                Translations.of(template, language),
                argument -> argument instanceof Localized localized ? localized.in(language) : argument.toString());
    }

    private String fill(String text, Function<Object, String> show) {
        return PLACEHOLDER.matcher(text).replaceAll(match -> {
            Object argument = arguments.get(Integer.parseInt(match.group(1)));
            return Matcher.quoteReplacement(
                    argument instanceof Collection<?> items
                            ? items.stream().map(show).collect(Collectors.joining(", "))
                            : show.apply(argument));
        });
    }

    @Override
    public String toString() {
        return text();
    }
}
