package io.hoistwright.table.read;

import io.hoistwright.message.Lookalikes;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Finds the fields that a heading names. Nothing is taken for being merely similar. */
final class Names {
    private static final Pattern SLOT = Pattern.compile("\\{(\\w++)}");
    private static final int MOST_REMEMBERED = 10_000;

    /** A field whose heading carries a figure, and the field that the figure is the value of. */
    record Slot(Field field, Field figure) {}

    private final Map<String, Field> byName = new HashMap<>();
    private final Map<String, Set<Field>> byLabel = new HashMap<>();
    private final Map<String, Set<Field>> byAlias = new HashMap<>();
    private final Map<String, Set<Slot>> slots = new HashMap<>();
    private final Set<String> words = new HashSet<>();
    private final Map<String, Optional<Field>> cells = new HashMap<>();

    Names(Target target) {
        target.fields().forEach(field -> byName.put(field.name(), field));
        for (Field field : target.fields()) {
            add(byLabel, field.name(), field);
            add(byLabel, String.join("", Words.tokens(field.name())), field);
            field.label().byLanguage().values().forEach(label -> add(byLabel, label, field));
            field.aliases().stream()
                    .flatMap(alias -> Field.spellings(alias).stream())
                    .forEach(alias -> addAlias(alias, field));
        }
    }

    private void addAlias(String alias, Field field) {
        Matcher slot = SLOT.matcher(alias);
        Field figure = slot.find() ? byName.get(slot.group(1)) : null;
        if (figure == null) {
            add(byAlias, alias, field);
        } else {
            add(slots, slot.replaceAll(" "), new Slot(field, figure));
        }
    }

    private <T> void add(Map<String, Set<T>> index, String heading, T meaning) {
        String key = Words.key(Words.plain(heading));
        if (!key.isEmpty()) {
            words.addAll(List.of(key.split(" ", -1)));
            index.computeIfAbsent(key, absent -> new LinkedHashSet<>()).add(meaning);
        }
    }

    boolean hasWord(String word) {
        return words.contains(Lookalikes.fold(word));
    }

    boolean isName(String text) {
        return byName.containsKey(text);
    }

    /** The fields that these words may name. A name wins over a label, and a label over an alias. */
    List<Field> find(String text) {
        Field named = byName.get(text);
        if (named != null) {
            return List.of(named);
        }
        String key = Words.key(text);
        return List.copyOf(byLabel.getOrDefault(key, byAlias.getOrDefault(key, Set.of())));
    }

    /** The fields that hold the first figure of a family of slots. */
    List<Field> slotFigures() {
        return slots.values().stream()
                .map(family -> family.iterator().next().figure())
                .distinct()
                .toList();
    }

    List<Slot> slots(String text) {
        return List.copyOf(slots.getOrDefault(Words.key(text), Set.of()));
    }

    /** The one field that a cell names by itself. */
    Optional<Field> ofCell(String cell) {
        if (cell.length() > Caption.LONGEST || cell.chars().noneMatch(c -> Character.isLetter(c) || c == '№')) {
            return Optional.empty();
        }
        if (cells.size() > MOST_REMEMBERED) {
            cells.clear();
        }
        return cells.computeIfAbsent(cell, absent -> {
            // Most cells are data, and have no word of any heading.
            if (!isName(cell) && Words.tokens(Words.plain(cell)).stream().noneMatch(words::contains)) {
                return Optional.empty();
            }
            return Stream.of(find(Caption.of(cell).words()), find(Words.plain(cell)))
                    .filter(found -> found.size() == 1)
                    .map(found -> found.get(0))
                    .findFirst();
        });
    }
}
