package io.hoistwright.table.read;

import io.hoistwright.message.BadInputException;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;
import org.apache.poi.EncryptedDocumentException;
import org.apache.poi.hssf.record.BOFRecord;
import org.apache.poi.hssf.record.BoolErrRecord;
import org.apache.poi.hssf.record.BoundSheetRecord;
import org.apache.poi.hssf.record.CellValueRecordInterface;
import org.apache.poi.hssf.record.EOFRecord;
import org.apache.poi.hssf.record.ExtendedFormatRecord;
import org.apache.poi.hssf.record.FontRecord;
import org.apache.poi.hssf.record.FormatRecord;
import org.apache.poi.hssf.record.FormulaRecord;
import org.apache.poi.hssf.record.LabelRecord;
import org.apache.poi.hssf.record.LabelSSTRecord;
import org.apache.poi.hssf.record.MergeCellsRecord;
import org.apache.poi.hssf.record.NumberRecord;
import org.apache.poi.hssf.record.RecordFactoryInputStream;
import org.apache.poi.hssf.record.RowRecord;
import org.apache.poi.hssf.record.SSTRecord;
import org.apache.poi.hssf.record.StringRecord;
import org.apache.poi.hssf.record.common.UnicodeString;
import org.apache.poi.poifs.filesystem.POIFSFileSystem;
import org.apache.poi.ss.usermodel.FormulaError;
import org.apache.poi.ss.util.CellRangeAddress;
import org.jspecify.annotations.Nullable;

/** Streams the records of an Excel 97–2003 workbook. */
final class XlsFile {
    /** A file numbers its fonts without this one. */
    private static final int SKIPPED_FONT = 4;

    private final Predicate<Grid> wanted;
    private final Budget budget = new Budget();
    private final TreeMap<Integer, Grid> sheets = new TreeMap<>();
    private final Map<Integer, String> formats = new HashMap<>();
    private final List<CellFormat> styles = new ArrayList<>();
    private final BitSet raisedFonts = new BitSet();
    private SSTRecord strings = new SSTRecord();
    private int fonts;
    private int depth;
    private int streams;
    private @Nullable Grid sheet;
    private @Nullable FormulaRecord awaitingText;

    private XlsFile(Predicate<Grid> wanted) {
        this.wanted = wanted;
    }

    /** Every sheet, with cells only in those that are wanted. */
    static List<Grid> read(byte[] content, Predicate<Grid> wanted) throws IOException {
        try (POIFSFileSystem files = new POIFSFileSystem(new ByteArrayInputStream(content))) {
            if (files.getRoot().hasEntryCaseInsensitive("EncryptedPackage")) {
                throw new EncryptedDocumentException("Encrypted");
            }
            if (!files.getRoot().hasEntryCaseInsensitive("Workbook")) {
                throw new BadInputException("This kind of file cannot be read. Save the table as XLSX or CSV.");
            }
            XlsFile book = new XlsFile(wanted);
            try (InputStream in = files.createDocumentInputStream("Workbook")) {
                RecordFactoryInputStream records = new RecordFactoryInputStream(in, false);
                for (var next = records.nextRecord(); next != null; next = records.nextRecord()) {
                    book.take(next);
                }
            }
            if (book.depth != 0 || book.streams <= book.sheets.size()) {
                throw new IOException("The workbook is cut short");
            }
            return List.copyOf(book.sheets.values());
        }
    }

    private void take(Object item) {
        if (item instanceof BOFRecord) {
            // The first stream is the workbook's own. A chart is a stream inside its sheet's.
            if (depth++ == 0 && streams++ > 0) {
                sheet = sheets.values().stream()
                        .skip(streams - 2L)
                        .findFirst()
                        .filter(wanted)
                        .orElse(null);
            }
        } else if (item instanceof EOFRecord) {
            depth--;
        } else if (streams == 1) {
            takeShared(item);
        } else if (depth == 1 && sheet != null) {
            takeFromSheet(item, sheet);
        }
    }

    private void takeShared(Object item) {
        if (item instanceof BoundSheetRecord bound) {
            boolean hidden = bound.isHidden() || bound.isVeryHidden();
            sheets.put(bound.getPositionOfBof(), new Grid(bound.getSheetname(), hidden, budget));
            Budget.requireSheets(sheets.size());
        } else if (item instanceof SSTRecord table) {
            strings = table;
        } else if (item instanceof FormatRecord format) {
            formats.put(format.getIndexCode(), format.getFormatString());
        } else if (item instanceof ExtendedFormatRecord style) {
            budget.spendCells(10);
            styles.add(CellFormat.of(style.getFormatIndex(), formats, style.get123Prefix()));
        } else if (item instanceof FontRecord font) {
            raisedFonts.set(fonts < SKIPPED_FONT ? fonts : fonts + 1, font.getSuperSubScript() == FontRecord.SS_SUPER);
            fonts++;
        }
    }

    private void takeFromSheet(Object item, Grid grid) {
        if (item instanceof CellValueRecordInterface cell) {
            grid.put(cell.getRow() + 1, cell.getColumn(), cell(cell));
        } else if (item instanceof StringRecord text && awaitingText != null) {
            grid.put(awaitingText.getRow() + 1, awaitingText.getColumn(), Cell.typed(text.getString()));
            awaitingText = null;
        } else if (item instanceof RowRecord row && row.getZeroHeight()) {
            grid.hide(row.getRowNumber() + 1);
        } else if (item instanceof MergeCellsRecord merged) {
            for (int i = 0; i < merged.getNumAreas(); i++) {
                CellRangeAddress range = merged.getAreaAt(i);
                grid.merge(
                        range.getFirstRow() + 1, range.getFirstColumn(), range.getLastRow() + 1, range.getLastColumn());
            }
        }
    }

    private Cell cell(CellValueRecordInterface cell) {
        int style = Short.toUnsignedInt(cell.getXFIndex());
        CellFormat format = style < styles.size() ? styles.get(style) : CellFormat.GENERAL;
        if (cell instanceof NumberRecord number) {
            return format.number(number.getValue());
        }
        if (cell instanceof LabelSSTRecord label) {
            return format.text(text(strings.getString(label.getSSTIndex())));
        }
        if (cell instanceof LabelRecord label) {
            return format.text(label.getValue());
        }
        if (cell instanceof BoolErrRecord flag) {
            return flag.isError() ? error(flag.getErrorValue()) : Cell.typed(String.valueOf(flag.getBooleanValue()));
        }
        if (cell instanceof FormulaRecord formula) {
            awaitingText = formula;
            return switch (formula.getCachedResultTypeEnum()) {
                case NUMERIC -> format.number(formula.getValue());
                case BOOLEAN -> Cell.typed(String.valueOf(formula.getCachedBooleanValue()));
                case ERROR -> error(formula.getCachedErrorValue());
                default -> Cell.EMPTY;
            };
        }
        return Cell.EMPTY;
    }

    private static Cell error(int code) {
        return Cell.of(
                Cell.Kind.ERROR,
                FormulaError.isValidCode(code) ? FormulaError.forInt(code).getString() : "#");
    }

    private String text(UnicodeString string) {
        StringBuilder text = new StringBuilder(string.getString());
        int end = text.length();
        for (int run = string.getFormatRunCount() - 1; run >= 0; run--) {
            int start = Math.min(end, string.getFormatRun(run).getCharacterPos());
            if (raisedFonts.get(string.getFormatRun(run).getFontIndex())) {
                text.replace(start, end, CellFormat.raised(text.substring(start, end)));
            }
            end = start;
        }
        return text.toString();
    }
}
