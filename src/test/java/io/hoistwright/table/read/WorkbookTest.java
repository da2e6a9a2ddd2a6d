package io.hoistwright.table.read;

import static io.hoistwright.testing.Tables.ROPES;
import static io.hoistwright.testing.Tables.problems;
import static io.hoistwright.testing.Tables.rows;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.hoistwright.message.RefusedException;
import io.hoistwright.testing.Tables;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import java.util.zip.ZipOutputStream;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellStyle;
import org.apache.poi.ss.usermodel.Font;
import org.apache.poi.ss.usermodel.RichTextString;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.ss.usermodel.WorkbookFactory;
import org.apache.poi.ss.util.CellRangeAddress;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A parameter {@code xlsx} that is false means XLS. */
class WorkbookTest {
    private static Sheet ropes(Workbook book, String name, double diameter) {
        Sheet sheet = book.createSheet(name);
        List<String> header = List.of("Diameter, mm", "Grade, MPa", "Breaking force, kN");
        IntStream.range(0, 3).forEach(i -> cell(sheet, 0, i).setCellValue(header.get(i)));
        cell(sheet, 1, 0).setCellValue(diameter);
        cell(sheet, 1, 1).setCellValue(1570);
        cell(sheet, 1, 2).setCellValue(62.85);
        return sheet;
    }

    private static Cell cell(Sheet sheet, int row, int column) {
        return (sheet.getRow(row) == null ? sheet.createRow(row) : sheet.getRow(row)).createCell(column);
    }

    private static ReadTable read(boolean xlsx, String sheet, Consumer<Workbook> fill) throws IOException {
        try (Workbook book = WorkbookFactory.create(xlsx)) {
            fill.accept(book);
            ByteArrayOutputStream out = new ByteArrayOutputStream();
            book.write(out);
            return TableReader.read(out.toByteArray(), "book", ROPES, new Hints(sheet, "", Map.of()));
        }
    }

    private static ReadTable withForce(boolean xlsx, Consumer<Cell> fill) throws IOException {
        return read(xlsx, "", book -> fill.accept(cell(ropes(book, "Sheet1", 11), 1, 2)));
    }

    private static Consumer<Cell> formatted(double value, String format) {
        return cell -> {
            Workbook book = cell.getSheet().getWorkbook();
            CellStyle style = book.createCellStyle();
            style.setDataFormat(book.createDataFormat().getFormat(format));
            cell.setCellStyle(style);
            cell.setCellValue(value);
        };
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void aFormatIsHeededWhereItChangesTheMeaning(boolean xlsx) throws IOException {
        assertThat(rows(withForce(xlsx, formatted(62.85, "#,##0.0")))).containsExactly("11 1570 62.85");
        assertThat(rows(withForce(xlsx, formatted(62.85, "0.00E+00;[Red]-0")))).containsExactly("11 1570 62.85");
        assertThat(rows(withForce(xlsx, formatted(62850, "0\" Н\"")))).containsExactly("11 1570 62.85");
        assertThat(problems(withForce(xlsx, formatted(62850, "0.0,")))).contains("Sheet1!C2", "in thousands");
        assertThat(problems(withForce(xlsx, formatted(45428, "d-mmm")))).contains("Sheet1!C2", "holds a date");
        assertThat(problems(withForce(xlsx, formatted(0.5, "0%")))).contains("% is the wrong kind of unit");
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void aFormulaGivesItsStoredResult(boolean xlsx) throws IOException {
        Function<String, Consumer<Cell>> formula = text -> cell -> {
            cell.setCellFormula(text);
            cell.getSheet()
                    .getWorkbook()
                    .getCreationHelper()
                    .createFormulaEvaluator()
                    .evaluateFormulaCell(cell);
        };
        assertThat(rows(withForce(xlsx, formula.apply("0.1*3*A2")))).containsExactly("11 1570 3.3");
        assertThat(rows(withForce(xlsx, formula.apply("A2&\",5\"")))).containsExactly("11 1570 11.5");
        assertThat(problems(withForce(xlsx, formula.apply("1/0")))).contains("Sheet1!C2", "#DIV/0!");
    }

    @Test
    void aFormulaThatWasNeverCalculatedIsRefused() throws IOException {
        assertThat(problems(withForce(true, cell -> cell.setCellFormula("A2*5"))))
                .contains("no stored result");
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void aRaisedFootnoteMarkIsNoDigit(boolean xlsx) throws IOException {
        ReadTable read = withForce(xlsx, cell -> {
            Workbook book = cell.getSheet().getWorkbook();
            Font raised = book.createFont();
            raised.setTypeOffset(Font.SS_SUPER);
            RichTextString text = book.getCreationHelper().createRichTextString("631");
            text.applyFont(2, 3, raised);
            cell.setCellValue(text);
        });
        assertThat(problems(read)).contains("\"63¹\" is not a number");
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void aMergedCellServesEachOfItsRows(boolean xlsx) throws IOException {
        ReadTable read = read(xlsx, "", book -> {
            Sheet sheet = ropes(book, "Sheet1", 11);
            cell(sheet, 2, 1).setCellValue(1770);
            cell(sheet, 2, 2).setCellValue(999);
            sheet.addMergedRegion(CellRangeAddress.valueOf("A2:A3"));
            sheet.addMergedRegion(CellRangeAddress.valueOf("C2:C3"));
            sheet.getRow(2).setZeroHeight(true);
        });
        assertThat(rows(read)).containsExactly("11 1570 62.85", "11 1770 62.85");
        assertThat(read.warnings().toString()).contains("Sheet1!A3: This row is hidden");
        assertThat(problems(
                        withForce(xlsx, cell -> cell.getSheet().addMergedRegion(CellRangeAddress.valueOf("B2:C2")))))
                .contains("Sheet1!C2: This cell is merged");
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void theSheetIsFoundOrAskedFor(boolean xlsx) throws IOException {
        Consumer<Workbook> one = book -> {
            cell(book.createSheet("Notes"), 0, 0).setCellValue("Prices of May");
            ropes(book, "Old", 9);
            book.setSheetHidden(1, true);
            ropes(book, "Thin", 11);
        };
        Consumer<Workbook> two = one.andThen(book -> ropes(book, "Thick", 12));
        assertThat(read(xlsx, "", one).sheet()).isEqualTo("Thin");
        assertThat(read(xlsx, "", two).sheets()).containsExactly("Notes", "Old", "Thin", "Thick");
        assertThat(problems(read(xlsx, "", two))).contains("Several sheets may hold the table: Thin, Thick.");
        assertThat(rows(read(xlsx, "Old", two))).containsExactly("9 1570 62.85");
        assertThat(rows(read(xlsx, Hints.ALL_SHEETS, two))).containsExactly("11 1570 62.85", "12 1570 62.85");
        assertThat(problems(read(xlsx, "Thik", two))).contains("There is no sheet");
    }

    /** The sample workbook with another sheet. */
    private static byte[] withSheet(String start, String repeated, int times) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipInputStream in = new ZipInputStream(new ByteArrayInputStream(Tables.file("same-grades-across.xlsx")));
                ZipOutputStream out = new ZipOutputStream(bytes)) {
            for (ZipEntry entry = in.getNextEntry(); entry != null; entry = in.getNextEntry()) {
                out.putNextEntry(new ZipEntry(entry.getName()));
                out.write(
                        entry.getName().endsWith("sheet1.xml")
                                ? (start + repeated.repeat(times)).getBytes(StandardCharsets.UTF_8)
                                : in.readAllBytes());
            }
        }
        return bytes.toByteArray();
    }

    private static void assertTooLarge(byte[] content, String limit) {
        assertThatThrownBy(() -> TableReader.read(content, "big", ROPES, Hints.NONE))
                .isInstanceOf(RefusedException.class)
                .hasMessageContaining(limit);
    }

    @Test
    void aFilePastTheLimitsIsRefused() throws IOException {
        assertTooLarge(withSheet("<worksheet>", "<row/>", 3_000_000), "unpacks to too much");
        assertTooLarge(withSheet("<worksheet><!--", "x", 2_000_000), "unpacks to too much");
        assertTooLarge(withSheet("<worksheet><row><c><v>", "1", 100_000), "A cell may have");
        assertTooLarge(withSheet("<worksheet><row>", "<c><v>1</v></c>", 201), "200 columns");
        assertTooLarge(new byte[(TableReader.LARGEST_MB << 20) + 1], "larger than 32 MB");
        assertTooLarge("1\n".repeat(220_000).getBytes(StandardCharsets.UTF_8), "200000 rows");
        assertTooLarge("\"\n\";".repeat(300_000).getBytes(StandardCharsets.UTF_8), "A row may have");
    }

    @Test
    void otherKindsOfFileAreNamedAsSuch() throws IOException {
        byte[] withEntities = withSheet("<!DOCTYPE w [<!ENTITY a \"1\">]><worksheet>&a;</worksheet>", "", 0);
        assertThat(problems(TableReader.read(withEntities, "t", ROPES, Hints.NONE)))
                .contains("damaged");
        assertThat(problems(Tables.ropes("<html><table><tr><td>11"))).contains("Save the table as XLSX or CSV");
    }
}
