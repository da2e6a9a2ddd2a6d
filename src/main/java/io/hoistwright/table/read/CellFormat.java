package io.hoistwright.table.read;

import io.hoistwright.table.CellText;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.apache.poi.ss.usermodel.BuiltinFormats;

/**
 * What a workbook's style does to the meaning of a cell.
 *
 * @param unit a unit that the format shows after the number
 * @param digits the least number of digits that it shows before the point
 * @param decimals the decimals that an export asks to have back
 * @param quoted whether the cell was typed with a leading apostrophe
 */
record CellFormat(Cell.Kind kind, String unit, int digits, int decimals, boolean quoted) {
    static final CellFormat GENERAL = new CellFormat(Cell.Kind.NUMBER, "", 0, 0, false);

    /** Excel shows 15 digits; the rest is the noise of binary arithmetic. */
    private static final MathContext SHOWN = new MathContext(15);

    private static final Pattern NOT_CODE = Pattern.compile("\"([^\"]*+)\"|\\\\(.)|\\[[^\\]]*+]|[_*].");
    private static final Pattern EXPORTED = Pattern.compile("0\\.(0{1,30});\\\\?-0\\.\\1");
    private static final int LONGEST = 255;

    static CellFormat of(int id, Map<Integer, String> custom, boolean quoted) {
        String format = custom.getOrDefault(id, String.valueOf(BuiltinFormats.getBuiltinFormat(id)));
        String positive =
                format.substring(0, Math.min(format.length(), LONGEST)).split(";", -1)[0];
        String code = NOT_CODE.matcher(positive).replaceAll("");
        boolean localDate = !custom.containsKey(id) && ((id >= 27 && id <= 36) || (id >= 50 && id <= 58));
        if (localDate || code.matches("(?i)[^#?]*[dmyhs].*")) {
            return new CellFormat(
                    code.startsWith("reserved") && !localDate ? Cell.Kind.NUMBER : Cell.Kind.DATE, "", 0, 0, quoted);
        }
        if (code.matches(".*[0#],+(?:[^0#?,].*)?")) {
            return new CellFormat(Cell.Kind.SCALED, "", 0, 0, quoted);
        }
        String words = CellText.trim(NOT_CODE.matcher(positive)
                .results()
                .map(part -> part.group(1) != null ? part.group(1) : part.group(2) != null ? part.group(2) : "")
                .collect(Collectors.joining()));
        boolean follows = positive.matches("(?:\\[[^\\]]*+])*+(?:[0#]|General).*");
        Matcher exported = EXPORTED.matcher(format);
        return new CellFormat(
                Cell.Kind.NUMBER,
                code.contains("%") ? "×%" : follows && UnitText.isMeasure(words) ? words : "",
                code.matches("0{2,30}") ? code.length() : 0,
                exported.matches() ? exported.group(1).length() : 0,
                quoted);
    }

    Cell text(String text) {
        return quoted && !text.isEmpty() ? Cell.of(Cell.Kind.LITERAL, text) : Cell.typed(text);
    }

    Cell number(double value) {
        if (!Double.isFinite(value) || Math.abs(value) > 1e30 || (value != 0 && Math.abs(value) < 1e-30)) {
            return Cell.of(Cell.Kind.ERROR, Double.toString(value));
        }
        boolean percent = unit.equals("×%");
        BigDecimal number = BigDecimal.valueOf(value)
                .round(SHOWN)
                .scaleByPowerOfTen(percent ? 2 : 0)
                .stripTrailingZeros();
        String plain = number.toPlainString();
        if (!unit.isEmpty()) {
            return Cell.of(kind, plain + " " + (percent ? "%" : unit));
        }
        String shown = decimals > 0 && decimals > number.scale()
                ? number.setScale(decimals, RoundingMode.UNNECESSARY).toPlainString()
                : value >= 0 && digits > plain.length() ? "0".repeat(digits - plain.length()) + plain : plain;
        return new Cell(kind, plain, shown, false, false);
    }

    /** A raised footnote mark or exponent must not run together with the figure before it. */
    static String raised(String text) {
        StringBuilder raised = new StringBuilder();
        for (int i = 0; i < text.length(); i++) {
            int at = "0123456789-)".indexOf(text.charAt(i));
            raised.append(at < 0 ? text.charAt(i) : "⁰¹²³⁴⁵⁶⁷⁸⁹⁻⁾".charAt(at));
        }
        return raised.toString();
    }
}
