package io.hoistwright.table;

import java.text.Normalizer;
import java.util.regex.Pattern;

/** What a cell's text means besides itself, and the apostrophe by which an export says that it means only itself. */
public final class CellText {
    private static final Pattern DASH = Pattern.compile(":?[-‐‑‒–—―−]++:?");
    private static final Pattern DITTO =
            Pattern.compile("(?iu)[-–—]? ?(?:[\"«»”„〃]|//) ?[-–—]?|ditto|то же|те саме|те ж");
    private static final Pattern TOTAL =
            Pattern.compile("(?iu)(?:(?:grand |sub)?totals?|sum|итого|всего|сумма|разом|усього|всього|сума):?");
    private static final Pattern NOTE = Pattern.compile("(?iu)[*†#]|```|\\d[).] \\p{L}|[¹²³⁴]"
            + "|(?:notes?|source|примечани[ея]|примітк[аи]|источник|джерело)(?:[:.]|$)"
            + "|continued|(?:продолжение|окончание|продовження|закінчення) табл");
    /** A spreadsheet set to another separator starts a new cell after a semicolon, a tab or a line end. */
    private static final String BEFORE_FORMULA = "(?='*+[ \"]*+[=+\\-@＝＋－＠])";

    private static final Pattern FORMULA = Pattern.compile(BEFORE_FORMULA);
    private static final Pattern INNER_FORMULA = Pattern.compile("(?<=[;\\t\\r\\n])" + BEFORE_FORMULA);
    private static final Pattern INNER_GUARD = Pattern.compile("(?<=[;\\t\\r\\n])'" + BEFORE_FORMULA);

    private CellText() {}

    public static boolean isDash(String text) {
        return !startsWithDigit(text) && DASH.matcher(text).matches();
    }

    public static boolean isDitto(String text) {
        return !startsWithDigit(text) && DITTO.matcher(text).matches();
    }

    /** Spares most cells of a large table the patterns. */
    private static boolean startsWithDigit(String text) {
        return !text.isEmpty() && Character.isDigit(text.charAt(0));
    }

    public static boolean isTotal(String text) {
        return TOTAL.matcher(text).matches();
    }

    public static boolean startsNote(String text) {
        return NOTE.matcher(text).lookingAt();
    }

    /** Without the spaces at its ends, including those that do not break or do not show. */
    public static String trim(String text) {
        int start = 0;
        int end = text.length();
        while (start < end && isSpace(text.charAt(start))) {
            start++;
        }
        while (end > start && isSpace(text.charAt(end - 1))) {
            end--;
        }
        return text.substring(start, end);
    }

    /** Trimmed, with ordinary spaces and composed accents, so that two texts that look alike are equal. */
    public static String tidy(String text) {
        return Normalizer.normalize(trim(text).replace('\u00A0', ' ').replace('\u202F', ' '), Normalizer.Form.NFC);
    }

    private static boolean isSpace(char c) {
        return Character.isWhitespace(c) || Character.isSpaceChar(c) || c == 0x200B || c == 0xFEFF;
    }

    /** Whether a spreadsheet or the reader would take the text for something else. */
    static boolean needsGuard(String text) {
        int start = 0;
        while (start < text.length() && text.charAt(start) == '\'') {
            start++;
        }
        String rest = text.substring(start);
        return FORMULA.matcher(rest).lookingAt()
                || !tidy(rest).equals(rest)
                || isDash(rest)
                || isDitto(rest)
                || isTotal(rest)
                || startsNote(rest);
    }

    /** For a CSV file that a spreadsheet may open. */
    public static String guard(String text) {
        return (needsGuard(text) ? "'" : "") + INNER_FORMULA.matcher(text).replaceAll("'");
    }

    public static boolean isGuarded(String text) {
        return text.startsWith("'") && needsGuard(text);
    }

    /** Undoes {@link #guard}. */
    public static String unguard(String text) {
        return text.indexOf('\'') < 0
                ? text
                : INNER_GUARD
                        .matcher(isGuarded(text) ? text.substring(1) : text)
                        .replaceAll("");
    }
}
