package io.hoistwright.rulebook;

import io.hoistwright.message.BadInputException;
import io.hoistwright.message.Lookalikes;
import io.hoistwright.message.Message;
import io.hoistwright.table.Definition;
import io.hoistwright.table.read.Field;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The other notations in which an input's options may be written. */
public final class Aliases {
    /**
     * One way to write an option.
     *
     * @param notation the name of the system that it belongs to, or empty
     */
    public record Alias(String written, String option, String notation) {}

    private static final Pattern FILLER = Pattern.compile("[\\s\\h=]");

    private final List<String> options;
    private final Map<String, Alias> byText = new LinkedHashMap<>();

    /** An entry that has entries of its own names a notation. */
    Aliases(Map<String, Definition> entries, List<String> options) {
        this.options = options;
        entries.forEach((key, entry) -> {
            if (entry.isText()) {
                add(key, entry, "");
            } else {
                entry.entries().forEach((written, option) -> add(written, option, key));
            }
        });
    }

    private void add(String pattern, Definition option, String notation) {
        String meant = option.oneOf(options);
        option.as(any -> Field.spellings(pattern))
                .forEach(written -> byText.put(written, new Alias(written, meant, notation)));
    }

    Map<String, String> asMap() {
        Map<String, String> map = new LinkedHashMap<>();
        byText.forEach((written, alias) -> map.put(written, alias.option));
        return Collections.unmodifiableMap(map);
    }

    /** What a text stands for; empty if it is an option as it is, or is unknown. One that may mean two is refused. */
    public Optional<Alias> find(String text) {
        if (options.contains(text) || byText.containsKey(text)) {
            return Optional.ofNullable(byText.get(text));
        }
        List<Alias> alike = Stream.concat(
                        options.stream().map(option -> new Alias(option, option, "")), byText.values().stream())
                .filter(alias -> resembles(text, alias.written))
                .toList();
        if (alike.stream().map(Alias::option).distinct().count() > 1) {
            throw new BadInputException(
                    "{0} can be read in several ways: {1}. Write the one that you mean.",
                    Message.quote(text),
                    alike.stream()
                            .map(alias -> alias.notation.isEmpty()
                                    ? alias.option
                                    : alias.option + " (" + alias.written + ", " + alias.notation + ")")
                            .toList());
        }
        return alike.stream().findFirst();
    }

    /** After a digit, the case or the alphabet of a letter tells one notation from another, so only one of them may differ. */
    private static boolean resembles(String text, String written) {
        String one = compact(text);
        String other = compact(written);
        if (one.isEmpty() || !Character.isDigit(one.charAt(0))) {
            return Lookalikes.fold(one).equals(Lookalikes.fold(other));
        }
        return one.equalsIgnoreCase(other) || Lookalikes.latin(one).equals(Lookalikes.latin(other));
    }

    private static String compact(String text) {
        return FILLER.matcher(text).replaceAll("");
    }
}
