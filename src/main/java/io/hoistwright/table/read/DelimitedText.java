package io.hoistwright.table.read;

import io.hoistwright.message.BadInputException;
import io.hoistwright.message.Place;
import io.hoistwright.message.RefusedException;
import io.hoistwright.table.CellText;
import java.io.IOException;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/** Splits text into cells, by the separator under which its header is best recognised. */
final class DelimitedText {
    /** The comma comes last, since it is also a decimal mark. */
    static final String SEPARATORS = "\t;|,";

    private static final Pattern DECLARED = Pattern.compile("(?i)\"?sep=([\\t;|,:])\"?[\\t;,]*+(?=[\\r\\n])");
    private static final int SAMPLE = 1 << 16;
    private static final int SAMPLE_LINES = 100;
    private static final int LONGEST_LINE = 1 << 20;

    private DelimitedText() {}

    static Grid read(String content, String separators, Names names, Addresses addresses) {
        String text = content.replaceFirst("^\uFEFF+", "").replaceFirst("\\x1A\\z", "");
        if (text.stripLeading().matches("(?is)(?:<\\?xml|<!doctype|<html|<table|%PDF|\\{\\\\rtf).*")) {
            throw new BadInputException("This kind of file cannot be read. Save the table as XLSX or CSV.");
        }
        Matcher declared = DECLARED.matcher(text);
        boolean declares = declared.lookingAt();
        char separator = declares ? declared.group(1).charAt(0) : choose(text, separators, names);
        String rest = declares ? text.substring(declared.end()) : text;
        try {
            return split(rest, format(separator), addresses);
        } catch (BadInputException e) {
            // Spreadsheets copy a cell that starts with a quotation mark as it is.
            if (separator != '\t') {
                throw e;
            }
            return split(rest, format(separator).builder().setQuote(null).get(), addresses);
        }
    }

    /** The parser holds a whole record, which a run of separators could make huge. */
    private static final class BoundedRecords extends StringReader {
        private long sinceRecord;

        BoundedRecords(String text) {
            super(text);
        }

        @Override
        public int read(char[] buffer, int offset, int length) throws IOException {
            int count = super.read(buffer, offset, length);
            sinceRecord += count;
            if (sinceRecord > LONGEST_LINE) {
                throw RefusedException.tooLarge(
                        "A row may have {0} characters. Look for a quoted cell that is not closed.", LONGEST_LINE);
            }
            return count;
        }
    }

    private static CSVFormat format(char separator) {
        return CSVFormat.RFC4180
                .builder()
                .setDelimiter(separator)
                .setIgnoreSurroundingSpaces(separator != '\t')
                .get();
    }

    private static char choose(String text, String separators, Names names) {
        String sample = text.substring(0, Math.min(text.length(), SAMPLE));
        char best = separators.charAt(0);
        long bestScore = -1;
        for (int i = 0; i < separators.length(); i++) {
            long score = score(sample, separators.charAt(i), names);
            if (score > bestScore) {
                best = separators.charAt(i);
                bestScore = score;
            }
        }
        return best;
    }

    /** By the headings that are recognised, and then by how many lines are split alike. */
    private static long score(String sample, char separator, Names names) {
        CSVFormat lenient = format(separator)
                .builder()
                .setLenientEof(true)
                .setTrailingData(true)
                .get();
        Map<Integer, Integer> linesByWidth = new HashMap<>();
        long recognised = 0;
        try (CSVParser parser = CSVParser.parse(sample, lenient)) {
            for (CSVRecord record : parser.stream().limit(SAMPLE_LINES).toList()) {
                linesByWidth.merge(record.size(), record.size() > 1 ? 1 : 0, Integer::sum);
                // "Diameter, mm;Force, kN" has a known heading before its first comma too.
                if (record.stream().anyMatch(cell -> cell.contains("\t") || (separator == ',' && cell.contains(";")))) {
                    continue;
                }
                recognised = Math.max(
                        recognised,
                        record.stream()
                                .limit(Budget.MOST_COLUMNS)
                                .mapToLong(cell -> evidence(cell, names))
                                .sum());
            }
        } catch (IOException | UncheckedIOException e) {
            return 0;
        }
        return recognised * (SAMPLE_LINES + 1) + linesByWidth.values().stream().reduce(0, Math::max);
    }

    private static long evidence(String cell, Names names) {
        return names.ofCell(cell).isEmpty() ? 0 : Caption.of(cell).units().isEmpty() ? 2 : 3;
    }

    private static Grid split(String text, CSVFormat format, Addresses addresses) {
        Grid grid = new Grid("", false, new Budget());
        grid.setSeparator(format.getDelimiterString().charAt(0));
        int row = 0;
        try (BoundedRecords in = new BoundedRecords(text);
                CSVParser parser = CSVParser.parse(in, format)) {
            for (CSVRecord record : parser) {
                in.sinceRecord = 0;
                row++;
                for (int column = 0; column < record.size(); column++) {
                    String cell = record.get(column);
                    String meant = CellText.unguard(cell);
                    grid.put(
                            row,
                            column,
                            CellText.isGuarded(cell) ? Cell.of(Cell.Kind.LITERAL, meant) : Cell.typed(meant));
                }
                grid.setWritten(row, record.size());
            }
        } catch (IOException | UncheckedIOException e) {
            throw new BadInputException(
                    Place.of(addresses.file()).atLine(row + 1),
                    "A quoted cell is not closed properly. Double any \" inside it.");
        }
        return grid;
    }
}
