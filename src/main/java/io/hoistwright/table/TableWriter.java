package io.hoistwright.table;

import io.hoistwright.message.Message;
import io.hoistwright.message.RefusedException;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellStyle;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.util.TempFile;
import org.apache.poi.xssf.streaming.SXSSFWorkbook;

/** Writes a table for a spreadsheet. No text becomes a formula, and the reader gives back the same cells. */
public final class TableWriter {
    public static final String XLSX = "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet";

    private static final Pattern PLAIN_NUMBER = Pattern.compile("-?(?:0|[1-9]\\d{0,29})(?:\\.\\d{1,30})?");
    private static final Pattern NOT_FOR_XML =
            Pattern.compile("[\\x00-\\x08\\x0B-\\x1F\\uFFFE\\uFFFF]|_(?=x\\p{XDigit}{4})");
    private static final int DIGITS_IN_EXCEL = 15;
    private static final int LONGEST_IN_EXCEL = 32_767;
    private static final int WIDEST = 50;

    /** The formats that a table is written in. */
    public enum Format {
        XLSX,
        CSV;

        public String extension() {
            return name().toLowerCase(Locale.ROOT);
        }

        public String mediaType() {
            return this == XLSX ? TableWriter.XLSX : "text/csv; charset=utf-8";
        }

        public byte[] write(List<String> header, List<List<String>> rows, Set<Integer> numericColumns) {
            return this == XLSX ? xlsx(header, rows, numericColumns) : csv(header, rows, numericColumns);
        }
    }

    private final SXSSFWorkbook workbook;
    private final Sheet sheet;
    private final Map<String, CellStyle> styles = new HashMap<>();

    static {
        TempFile.setTempFileCreationStrategy(new OwnTempFiles());
    }

    private TableWriter(SXSSFWorkbook workbook) {
        this.workbook = workbook;
        this.sheet = workbook.createSheet("Sheet1");
    }

    /** UTF-8 with a byte-order mark, without which Excel takes the file for the machine's code page. */
    public static byte[] csv(List<String> header, List<List<String>> rows, Set<Integer> numericColumns) {
        StringBuilder text = new StringBuilder("\uFEFF");
        try (CSVPrinter printer = new CSVPrinter(text, CSVFormat.RFC4180)) {
            printer.printRecord(header.stream().map(CellText::guard));
            for (List<String> row : rows) {
                printer.printRecord(IntStream.range(0, row.size())
                        .mapToObj(i -> numericColumns.contains(i) && isNumber(row.get(i))
                                ? row.get(i)
                                : CellText.guard(row.get(i))));
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return text.toString().getBytes(StandardCharsets.UTF_8);
    }

    public static byte[] xlsx(List<String> header, List<List<String>> rows, Set<Integer> numericColumns) {
        try (SXSSFWorkbook workbook = new SXSSFWorkbook()) {
            TableWriter writer = new TableWriter(workbook);
            writer.layOut(header, rows);
            writer.write(0, header, Set.of());
            for (int i = 0; i < rows.size(); i++) {
                writer.write(i + 1, rows.get(i), numericColumns);
            }
            ByteArrayOutputStream out = new ByteArrayOutputStream();
            workbook.write(out);
            return out.toByteArray();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static boolean isNumber(String text) {
        return PLAIN_NUMBER.matcher(text).matches();
    }

    private void layOut(List<String> header, List<List<String>> rows) {
        sheet.createFreezePane(0, 1);
        for (int i = 0; i < header.size(); i++) {
            int width = header.get(i).length();
            for (List<String> row : rows) {
                width = Math.max(width, i < row.size() ? row.get(i).length() : 0);
            }
            sheet.setColumnWidth(i, 256 * (Math.min(width, WIDEST) + 2));
        }
    }

    private void write(int index, List<String> cells, Set<Integer> numericColumns) {
        var row = sheet.createRow(index);
        for (int i = 0; i < cells.size(); i++) {
            String text = cells.get(i);
            if (numericColumns.contains(i) && isNumber(text) && new BigDecimal(text).precision() <= DIGITS_IN_EXCEL) {
                number(row.createCell(i), text);
            } else if (!text.isEmpty()) {
                text(row.createCell(i), text);
            }
        }
    }

    private void number(Cell cell, String text) {
        cell.setCellValue(Double.parseDouble(text));
        if (text.contains(".") && text.endsWith("0")) {
            // By this format, which Excel's own buttons never make, the reader gives back 2.0 and not 2.
            String digits = "0." + "0".repeat(new BigDecimal(text).scale());
            cell.setCellStyle(style(digits + ";-" + digits, false));
        }
    }

    /** The text format keeps the cell from becoming a formula or a date even when someone edits it. */
    private void text(Cell cell, String text) {
        String escaped = NOT_FOR_XML
                .matcher(text)
                .replaceAll(match -> String.format(
                        Locale.ROOT, "_x%04X_", (int) match.group().charAt(0)));
        if (escaped.length() > LONGEST_IN_EXCEL) {
            throw RefusedException.tooLarge(
                    "A cell of a workbook may have {0} characters. Shorten {1}.",
                    LONGEST_IN_EXCEL, Message.quote(text));
        }
        cell.setCellValue(escaped);
        cell.setCellStyle(style("@", CellText.needsGuard(text)));
    }

    private CellStyle style(String format, boolean quoted) {
        return styles.computeIfAbsent(quoted + format, absent -> {
            CellStyle style = workbook.createCellStyle();
            style.setDataFormat(workbook.createDataFormat().getFormat(format));
            style.setQuotePrefixed(quoted);
            return style;
        });
    }
}
