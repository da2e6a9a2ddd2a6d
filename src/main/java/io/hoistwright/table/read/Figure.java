package io.hoistwright.table.read;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A cell's text, parted into a number and what follows it.
 *
 * @param second the same figure in another unit, as in "1570 (160)", or empty
 */
record Figure(String number, String unit, String second) {
    private static final int LONGEST = 100;
    private static final Pattern FOOTNOTE_MARK = Pattern.compile(" ?(?:\\*++(?! ?[\\p{L}\\d])|[¹²³⁴]⁾)");
    private static final Pattern POWER_OF_TEN =
            Pattern.compile("(?<=\\d) ?[×xх*·] ?10(?:\\^(-?\\d)|(⁻?)([⁰¹²³⁴⁵⁶⁷⁸⁹]))");
    private static final Pattern PARTS =
            Pattern.compile("([+-]?[.,]?\\d[\\d.,]*+(?: \\d[\\d.,]*+(?!/))*+(?:[eE][+-]?\\d++)?+)"
                    + " ?((?:[\\p{L}%°₴₽$€]|1/).*?)??(?: ?\\((\\d[\\d.,\\x20]*+)\\))?");

    static Optional<Figure> in(String cell) {
        if (cell.isEmpty() || cell.length() > LONGEST || Character.isLetter(cell.charAt(0))) {
            return Optional.empty();
        }
        if (isSimple(cell)) {
            return Optional.of(new Figure(cell, "", ""));
        }
        String text = FOOTNOTE_MARK
                .matcher(Words.plain(cell))
                .replaceAll("")
                .replace('−', '-')
                .replaceAll("(?<=\\d)[еЕ](?=[+-]?\\d)", "e");
        Matcher parts = PARTS.matcher(POWER_OF_TEN
                .matcher(text)
                .replaceFirst(power -> power.group(1) != null
                        ? "e" + power.group(1)
                        : (power.group(2).isEmpty() ? "e" : "e-") + "⁰¹²³⁴⁵⁶⁷⁸⁹".indexOf(power.group(3))));
        return parts.matches()
                ? Optional.of(new Figure(
                        parts.group(1),
                        parts.group(2) == null ? "" : parts.group(2).strip(),
                        parts.group(3) == null ? "" : parts.group(3).strip()))
                : Optional.empty();
    }

    /** Digits with one mark at most, as nearly every cell is. */
    static boolean isSimple(String text) {
        int marks = 0;
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (i > 0 && (c == '.' || c == ',')) {
                marks++;
            } else if (c < '0' || c > '9') {
                return false;
            }
        }
        return !text.isEmpty() && marks < 2;
    }

    boolean hasKnownUnit() {
        return unit.isEmpty() || UnitText.isUnit(unit);
    }
}
