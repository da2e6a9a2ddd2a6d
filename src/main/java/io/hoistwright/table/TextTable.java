package io.hoistwright.table;

import io.hoistwright.message.BadInputException;
import io.hoistwright.message.Place;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.StringJoiner;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/** A stored table as it is written, before any cell is understood. */
public record TextTable(Line header, List<Line> rows) {
    public static final int MOST_ROWS = 500_000;

    /** A row, and the line of the file on which it starts. */
    public record Line(int number, List<String> cells) {}

    public static TextTable read(FileTree files, String path) {
        List<Line> lines = lines(files.text(path), Place.of(path));
        if (lines.isEmpty()) {
            throw new BadInputException(Place.of(path), "The table is empty. Its first line must name the columns.");
        }
        return new TextTable(lines.get(0), lines.subList(1, lines.size()));
    }

    private static List<Line> lines(String text, Place file) {
        List<Line> lines = new ArrayList<>();
        int next = 1;
        CSVFormat format =
                CSVFormat.RFC4180.builder().setIgnoreSurroundingSpaces(true).get();
        try (CSVParser parser = CSVParser.parse(text, format)) {
            for (CSVRecord record : parser) {
                if (!record.stream().allMatch(String::isBlank)) {
                    lines.add(new Line(next, Arrays.asList(record.values())));
                }
                if (lines.size() > MOST_ROWS + 1) {
                    throw new BadInputException(file, "A table may have {0} rows. Split it.", MOST_ROWS);
                }
                next = (int) parser.getCurrentLineNumber() + 1;
            }
        } catch (IOException | UncheckedIOException e) {
            throw new BadInputException(
                    file.atLine(next), "A quoted cell is not closed properly. Double any \" inside it.");
        }
        return lines;
    }

    /** The name in a header cell, without its unit. */
    public static String nameIn(String heading) {
        return heading.replaceFirst("(?s)\\[.*", "").strip();
    }

    /** Quotes only what must be quoted, so that a file that people wrote keeps its look. */
    public static String write(List<String> header, List<List<String>> rows) {
        StringBuilder text = new StringBuilder();
        Stream.concat(Stream.of(header), rows.stream())
                .forEach(cells -> text.append(joined(cells)).append('\n'));
        return text.toString();
    }

    public static String joined(List<String> cells) {
        StringJoiner line = new StringJoiner(",");
        for (String cell : cells) {
            boolean plain = cell.chars().noneMatch(c -> c == ',' || c == '"' || c == '\n' || c == '\r');
            line.add(plain ? cell : '"' + cell.replace("\"", "\"\"") + '"');
        }
        return line.toString();
    }
}
