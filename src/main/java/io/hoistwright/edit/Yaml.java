package io.hoistwright.edit;

import io.hoistwright.message.BadInputException;
import io.hoistwright.message.Place;
import io.hoistwright.table.Definition;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Adds to a YAML file in place, which keeps its comments and its layout. */
final class Yaml {
    private Yaml() {}

    static String quote(String text) {
        return "'" + text.replace("'", "''") + "'";
    }

    static void requireFileName(String name) {
        if (!name.matches("[a-z0-9][a-z0-9_-]{0,59}")) {
            throw new BadInputException(Place.field("name"), "Use small Latin letters, digits, - and _.");
        }
    }

    /** After the last entry of a map that is written one entry to a line. */
    static String withEntry(String text, Definition map, String entry) {
        List<String> lines = new ArrayList<>(text.lines().toList());
        String first = lines.get(map.place().line() - 1);
        String indent = first.substring(0, first.length() - first.stripLeading().length());
        if (indent.isEmpty()) {
            throw byHand(map);
        }
        int end = map.place().line();
        while (end < lines.size() && (lines.get(end).isBlank() || lines.get(end).startsWith(indent))) {
            end++;
        }
        lines.add(end, indent + entry);
        return String.join("\n", lines) + "\n";
    }

    static String withItem(String text, Definition list, String item) {
        List<String> lines = new ArrayList<>(text.lines().toList());
        Definition last = list.items().get(list.items().size() - 1);
        int index = last.place().line() - 1;
        Matcher inBrackets = Pattern.compile("(?<![\\w-])" + Pattern.quote(last.text()) + "['\"]?(?=\\s*])")
                .matcher(lines.get(index));
        if (lines.get(index).stripLeading().startsWith("- ")) {
            lines.add(index + 1, lines.get(index).substring(0, lines.get(index).indexOf('-')) + "- " + item);
        } else if (inBrackets.results().count() == 1) {
            lines.set(index, inBrackets.replaceFirst("$0, " + item));
        } else {
            throw byHand(list);
        }
        return String.join("\n", lines) + "\n";
    }

    private static BadInputException byHand(Definition place) {
        return place.problem("This is laid out in a way that a form cannot add to. Edit the file as text.");
    }
}
