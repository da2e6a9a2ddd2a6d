package io.hoistwright.table.read;

import io.hoistwright.table.CellText;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A header cell, parted into its words and its units.
 *
 * @param units the main one first; a second is that of the figures in brackets, as in "MPa (kgf/mm²)"
 */
record Caption(String words, List<String> units) {
    static final int LONGEST = 400;

    /** A symbol in TeX, unless it may be a multiplier. */
    private static final Pattern SYMBOL = Pattern.compile("\\$(?![^$]*(?:10|times|cdot))[^$]++\\$");

    private static final Pattern FOOTNOTE_MARK = Pattern.compile("\\*++(?! ?\\p{L})|[¹²³⁴]⁾");
    private static final Pattern SQUARE = Pattern.compile("\\[([^\\[\\]]*+)]");
    private static final Pattern ROUND = Pattern.compile("\\(((?:[^()]|\\([^()]*+\\))*+)\\)");
    private static final Pattern COMMA = Pattern.compile("(?<!\\d),|,(?!\\d)");
    private static final Pattern PREPOSITION = Pattern.compile("(?iu)(?:in|в|у|с) \\p{L}.*");

    static Caption of(String cell) {
        if (cell.length() > LONGEST) {
            return new Caption(cell.substring(0, LONGEST) + " cut short", List.of());
        }
        String plain = FOOTNOTE_MARK.matcher(Words.plain(cell)).replaceAll("");
        String text = SYMBOL.matcher(plain).matches()
                ? plain.replace("$", "")
                : SYMBOL.matcher(plain).replaceAll(" ");
        List<String> units = new ArrayList<>();
        // Square brackets always hold the unit, so that one that is not known is reported as such.
        String rest = SQUARE.matcher(text).replaceAll(match -> {
            String unit = match.group(1).strip();
            if (!unit.isEmpty() && !unit.equals("1") && !CellText.isDash(unit)) {
                units.add(unit);
            }
            return " ";
        });
        List<String> words = new ArrayList<>();
        for (String piece : COMMA.split(rest, -1)) {
            words.add(takeUnits(piece.strip(), units));
        }
        String joined = String.join(" ", words).strip();
        return new Caption(units.isEmpty() ? takeLastWords(joined, units, 1) : joined, List.copyOf(units));
    }

    private static String takeUnits(String piece, List<String> units) {
        if (isUnit(piece)) {
            units.add(piece);
            return "";
        }
        List<String> bracketed = new ArrayList<>();
        String rest = ROUND.matcher(piece)
                .replaceAll(match -> {
                    if (!isUnit(match.group(1).strip())) {
                        return Matcher.quoteReplacement(match.group());
                    }
                    bracketed.add(match.group(1).strip());
                    return " ";
                })
                .strip();
        if (isUnit(rest)) {
            units.add(rest);
            rest = "";
        } else if (!bracketed.isEmpty()) {
            // One letter before a unit in brackets is a symbol: "Height h (mm)".
            rest = takeLastWords(rest, units, 2);
        }
        units.addAll(bracketed);
        return rest;
    }

    /** After a figure, a unit belongs to the words: "Mass of 1000 m", "Power at 25 %". */
    private static String takeLastWords(String text, List<String> units, int shortest) {
        for (int i = 1; i + shortest < text.length(); i++) {
            if ((text.charAt(i) == ' ' || text.charAt(i) == '_')
                    && isUnit(text.substring(i + 1).strip())) {
                String before = text.substring(0, i).strip();
                String unit = text.substring(i + 1).strip();
                if (!before.matches("(?iu).*(?:(?<![\\p{L}\\d_])\\d++|/|per|за)")) {
                    units.add(unit);
                    return before;
                }
            }
        }
        return text;
    }

    private static boolean isUnit(String text) {
        // M3 is the name of a class, and not cubic metres in capitals.
        return !PREPOSITION.matcher(text).matches() && !text.matches("[MМ]\\d") && UnitText.isUnit(text);
    }

    boolean isOnlyUnit() {
        return !units.isEmpty() && Words.tokens(words).isEmpty();
    }
}
