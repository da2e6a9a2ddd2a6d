package io.hoistwright.table.read;

import io.hoistwright.formula.Numbers;
import io.hoistwright.message.BadInputException;
import io.hoistwright.message.Message;
import java.math.BigDecimal;
import java.util.HashSet;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * What the figures of a column show about its points and commas. 1,250 and 1.250 are read only where the figures
 * around them leave one meaning.
 */
final class DecimalMarks {
    private static final Pattern DOUBTFUL = Pattern.compile("[+-]?[1-9]\\d{0,2}[.,]\\d{3}");
    private static final Pattern GROUPED =
            Pattern.compile("[+-]?[1-9]\\d{0,2}([.,])\\d{3}(?:\\1\\d{3})*+(?:(?!\\1)[.,]\\d++)?");
    private static final Pattern DECIMAL = Pattern.compile("[+-]?[\\d ]*+([.,])\\d++(?:[eE][+-]?\\d++)?");
    private static final Pattern LIST = Pattern.compile("[1-9]\\d\\d(?: [1-9]\\d\\d){2,}");

    private final @Nullable DecimalMarks table;
    private final Set<Character> decimal = new HashSet<>();
    private final Set<Character> grouping = new HashSet<>();
    private boolean spaced;
    private boolean borrowed;

    /** For a whole table. */
    DecimalMarks() {
        this(null);
    }

    private DecimalMarks(@Nullable DecimalMarks table) {
        this.table = table;
    }

    DecimalMarks newColumn() {
        return new DecimalMarks(this);
    }

    /** Whether only other columns show that a comma in this one is a decimal mark. */
    boolean isBorrowed() {
        return borrowed;
    }

    void observe(String number) {
        spaced |= number.indexOf(' ') >= 0;
        if ((number.indexOf('.') < 0 && number.indexOf(',') < 0)
                || DOUBTFUL.matcher(number).matches()) {
            return;
        }
        Matcher plain = DECIMAL.matcher(number);
        Matcher grouped = GROUPED.matcher(number);
        if (plain.matches()) {
            note(plain.group(1).charAt(0), false);
        } else if (grouped.matches()) {
            note(other(grouped.group(1).charAt(0)), true);
        }
    }

    private void note(char decimalMark, boolean otherGroups) {
        decimal.add(decimalMark);
        if (otherGroups) {
            grouping.add(other(decimalMark));
        }
        if (table != null) {
            table.note(decimalMark, otherGroups);
        }
    }

    private static char other(char mark) {
        return mark == '.' ? ',' : '.';
    }

    BigDecimal parse(String number) {
        if (DOUBTFUL.matcher(number).matches()) {
            return parseDoubtful(number, number.charAt(number.length() - 4));
        }
        if (LIST.matcher(number).matches()) {
            throw new BadInputException(
                    "{0} may be one figure or several. Write one figure in a cell, without spaces.",
                    Message.quote(number));
        }
        Matcher grouped = GROUPED.matcher(number);
        if (grouped.matches()) {
            return Numbers.parse(number.replace(grouped.group(1), "").replace(',', '.'));
        }
        return Numbers.parseTyped(number.startsWith(",") ? "0" + number : number);
    }

    private BigDecimal parseDoubtful(String number, char mark) {
        String whole = number.replace(String.valueOf(mark), "");
        if (grouping.contains(mark) && !decimal.contains(mark)) {
            return Numbers.parse(whole);
        }
        Set<Character> seen = decimal.isEmpty() && table != null ? table.decimal : decimal;
        if (seen.equals(Set.of(mark)) || (seen.isEmpty() && mark == '.')) {
            borrowed |= mark == ',' && decimal.isEmpty() && !spaced;
            return Numbers.parse(number.replace(',', '.'));
        }
        throw new BadInputException("{0} can be read in two ways. Write {1} or {2}.", number, whole, number + "0");
    }
}
