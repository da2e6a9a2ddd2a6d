package io.hoistwright.rulebook.match;

import static java.util.Objects.requireNonNull;

import io.hoistwright.formula.Numbers;
import io.hoistwright.table.Row;
import java.util.HexFormat;
import org.jspecify.annotations.Nullable;

/** The base of every generated fact class. A missing cell is null. */
public abstract class Fact {
    private final @Nullable Object[] cells;
    private final @Nullable Row row;

    protected Fact(@Nullable Object[] cells, @Nullable Row row) {
        this.cells = cells;
        this.row = row;
    }

    protected final @Nullable Object cellAt(int position) {
        return cells[position];
    }

    /** The table or catalog row behind it. */
    public final Row row() {
        return requireNonNull(row, "Only rows and parts are handed to the sheet");
    }

    public static @Nullable Double cell(double number) {
        return Double.isNaN(number) ? null : Numbers.clean(number);
    }

    /** Texts are escaped alike in facts and in conditions, so that generated code holds only letters and digits. */
    public static @Nullable String cell(String text) {
        return text.isEmpty() ? null : escape(text);
    }

    static String escape(String text) {
        StringBuilder escaped = new StringBuilder(text.length());
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c < 128 && Character.isLetterOrDigit(c)) {
                escaped.append(c);
            } else {
                escaped.append('_').append(HexFormat.of().toHexDigits(c));
            }
        }
        return escaped.toString();
    }
}
