package io.hoistwright.formula;

import io.hoistwright.message.BadInputException;
import io.hoistwright.message.Message;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;

/** Reads and writes numbers in the same way in every locale. */
public final class Numbers {
    /** Enough to give back any typed figure, and few enough to hide the noise of binary arithmetic. */
    public static final int TYPED_DIGITS = 12;

    /** Two figures that differ by less than this share are equal. */
    public static final double TOLERANCE = 1e-9;

    private static final Pattern DECIMAL =
            Pattern.compile("[+-]?(?:\\d{1,30}(?:[.,]\\d{1,30})?|\\.\\d{1,30})(?:[eE][+-]?\\d{1,3})?");
    private static final Pattern COMMA_BEFORE_THREE_DIGITS = Pattern.compile("[+-]?[1-9]\\d{0,2},\\d{3}");
    private static final Pattern SPACED_THOUSANDS =
            Pattern.compile("[+-]?[1-9]\\d{0,2}(?:\\h\\d{3}){1,9}(?:[.,]\\d++)?(?:[eE][+-]?\\d++)?");
    private static final BigDecimal LARGEST = new BigDecimal("1e15");
    private static final BigDecimal SMALLEST = new BigDecimal("1e-15");

    /** Each is exact as a double. */
    private static final double[] POWERS_OF_TEN =
            DoubleStream.iterate(1, power -> power * 10).limit(23).toArray();

    /** Scaling a number to 12 digits errs by less than 0.001. */
    private static final double CLEAR_OF_TIE = 0.499;

    private Numbers() {}

    /** Takes a decimal point or a decimal comma, and refuses a comma that may as well separate thousands. */
    public static BigDecimal parse(String text) {
        if (!DECIMAL.matcher(text).matches()) {
            throw new BadInputException("{0} is not a number. Write it like 12.5.", Message.quote(text));
        }
        if (COMMA_BEFORE_THREE_DIGITS.matcher(text).matches()) {
            throw new BadInputException(
                    "{0} can be read in two ways. Write {1} or {2}.",
                    text, text.replace(",", ""), text.replace(',', '.'));
        }
        BigDecimal number = new BigDecimal(text.replace(',', '.'));
        if (number.abs().compareTo(LARGEST) > 0
                || (number.signum() != 0 && number.abs().compareTo(SMALLEST) < 0)) {
            throw new BadInputException("{0} is out of all proportion. Check the figure and its unit.", text);
        }
        return number;
    }

    /** As {@link #parse}, and also with spaces between thousands, which people type and stored tables never hold. */
    public static BigDecimal parseTyped(String text) {
        return parse(
                SPACED_THOUSANDS.matcher(text).matches()
                        ? text.replaceAll("\\h", "").replace(',', '.')
                        : text);
    }

    /** Rounds to significant digits, but never rounds away whole units. */
    public static String format(double number, int digits) {
        if (!Double.isFinite(number)) {
            return Double.isNaN(number) ? "missing" : number > 0 ? "infinity" : "-infinity";
        }
        if (number == (long) number) {
            return Long.toString((long) number);
        }
        BigDecimal rounded = round(number, digits).stripTrailingZeros();
        return Math.abs(number) < 1e-7 && number != 0 ? rounded.toString() : rounded.toPlainString();
    }

    /** Half up, as the number reads in decimal. Doubles decide it, except near a tie and at the extremes. */
    static BigDecimal round(double number, int digits) {
        double size = Math.abs(number);
        if (digits <= TYPED_DIGITS && size >= 1e-7 && size < POWERS_OF_TEN[TYPED_DIGITS]) {
            int decimals = 0;
            while (size * POWERS_OF_TEN[decimals] < POWERS_OF_TEN[digits - 1]) {
                decimals++;
            }
            double scaled = number * POWERS_OF_TEN[decimals];
            double nearest = Math.rint(scaled);
            if (Math.abs(scaled - nearest) < CLEAR_OF_TIE) {
                return BigDecimal.valueOf((long) nearest, decimals);
            }
        }
        BigDecimal exact = BigDecimal.valueOf(number);
        return exact.round(new MathContext(Math.max(digits, exact.precision() - exact.scale()), RoundingMode.HALF_UP));
    }

    /** Drops the noise of binary arithmetic, so that 25 × 1.12 equals 28 in a rule's condition. */
    public static double clean(double number) {
        return Double.isFinite(number) && number != Math.rint(number)
                ? round(number, TYPED_DIGITS).doubleValue()
                : number;
    }

    public static boolean equal(double a, double b) {
        return a == b || (Double.isFinite(a) && Math.abs(a - b) <= TOLERANCE * Math.min(Math.abs(a), Math.abs(b)));
    }
}
