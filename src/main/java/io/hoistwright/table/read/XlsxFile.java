package io.hoistwright.table.read;

import static io.hoistwright.table.read.XmlArchive.attribute;

import io.hoistwright.message.BadInputException;
import io.hoistwright.message.Message;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.ss.util.CellReference;
import org.jspecify.annotations.Nullable;

/**
 * Streams the sheets of an XLSX workbook. POI's event reader is not used: it holds styles and relations as trees with
 * no bound, and drops the raising of a footnote mark, so that 139¹ would read as 1391.
 */
final class XlsxFile {
    private static final Pattern ESCAPE = Pattern.compile("_x(\\p{XDigit}{4})_");
    private static final int LAST_ROW = 1 << 20;

    private final XmlArchive archive;
    private final Budget budget = new Budget();
    /** Shared texts, styles and relations: the cells that use them are counted apart. */
    private final Budget shared = new Budget();

    private final List<String> strings = new ArrayList<>();
    private final List<CellFormat> styles = new ArrayList<>();

    private record Relation(String type, String path) {}

    private XlsxFile(XmlArchive archive) {
        this.archive = archive;
    }

    /** Every sheet, with cells only in those that are wanted. */
    static List<Grid> read(byte[] content, Predicate<Grid> wanted) throws IOException, XMLStreamException {
        try (XmlArchive archive = new XmlArchive(content)) {
            return new XlsxFile(archive).sheets(wanted);
        }
    }

    private List<Grid> sheets(Predicate<Grid> wanted) throws IOException, XMLStreamException {
        String book = archive.has("_rels/.rels")
                ? find(relations(""), "officeDocument").orElse("")
                : "";
        Map<Grid, String> ids = new LinkedHashMap<>();
        if (book.endsWith(".xml")) {
            archive.read(book, (element, xml) -> {
                if (element.equals("sheet")) {
                    String name = Message.excerpt(attribute(xml, "name"));
                    boolean hidden = attribute(xml, "state").matches("hidden|veryHidden");
                    ids.put(new Grid(name, hidden, budget), attribute(xml, "id"));
                    Budget.requireSheets(ids.size());
                }
            });
        }
        if (ids.isEmpty()) {
            throw new BadInputException("This kind of file cannot be read. Save the table as XLSX or CSV.");
        }
        Map<String, Relation> relations = relations(book);
        for (String path : find(relations, "sharedStrings").stream().toList()) {
            archive.read(path, new SharedStrings());
        }
        for (String path : find(relations, "styles").stream().toList()) {
            archive.read(path, new Styles());
        }
        for (Map.Entry<Grid, String> sheet : ids.entrySet()) {
            if (wanted.test(sheet.getKey())) {
                Relation relation = relations.getOrDefault(sheet.getValue(), new Relation("", ""));
                archive.read(relation.path(), new Cells(sheet.getKey()));
            }
        }
        return List.copyOf(ids.keySet());
    }

    private Map<String, Relation> relations(String part) throws IOException, XMLStreamException {
        String folder = part.substring(0, part.lastIndexOf('/') + 1);
        Map<String, Relation> relations = new LinkedHashMap<>();
        archive.read(folder + "_rels/" + part.substring(folder.length()) + ".rels", (element, xml) -> {
            String target = attribute(xml, "Target");
            String type = attribute(xml, "Type");
            shared.spendText(attribute(xml, "Id") + type + target);
            shared.spendCells(100);
            relations.put(
                    attribute(xml, "Id"),
                    new Relation(type, target.startsWith("/") ? target.substring(1) : folder + target));
        });
        return relations;
    }

    private static Optional<String> find(Map<String, Relation> relations, String type) {
        return relations.values().stream()
                .filter(relation -> relation.type().endsWith("/" + type))
                .map(Relation::path)
                .findFirst();
    }

    private static boolean isTrue(String value) {
        return value.equals("1") || value.equals("true");
    }

    private static String unescape(String text) {
        return ESCAPE.matcher(text)
                .replaceAll(
                        match -> Matcher.quoteReplacement(Character.toString(Integer.parseInt(match.group(1), 16))));
    }

    /** Joins the runs of a text that is set in several fonts. */
    private static class RichText implements XmlArchive.Handler {
        private final StringBuilder joined = new StringBuilder();
        private boolean raised;
        private boolean phonetic;

        @Override
        public void start(String element, XMLStreamReader xml) {
            raised |= element.equals("vertAlign") && attribute(xml, "val").equals("superscript");
            phonetic |= element.equals("rPh");
        }

        @Override
        public void end(String element, String text) {
            if (element.equals("t") && !phonetic) {
                joined.append(raised ? CellFormat.raised(unescape(text)) : unescape(text));
                Budget.requireLength(joined.length());
            }
            raised &= !element.equals("r");
            phonetic &= !element.equals("rPh");
        }

        String take() {
            String text = joined.toString();
            joined.setLength(0);
            return text;
        }
    }

    private final class SharedStrings extends RichText {
        @Override
        public void end(String element, String text) {
            super.end(element, text);
            if (element.equals("si")) {
                String string = take();
                shared.spendCells(1);
                shared.spendText(string);
                strings.add(string);
            }
        }
    }

    private final class Styles implements XmlArchive.Handler {
        private final Map<Integer, String> formats = new HashMap<>();
        private final Map<String, CellFormat> known = new HashMap<>();
        private String list = "";

        @Override
        public void start(String element, XMLStreamReader xml) {
            String id = attribute(xml, "numFmtId");
            if (element.equals("numFmts") || element.equals("cellXfs")) {
                list = element;
            } else if (list.equals("numFmts") && element.equals("numFmt")) {
                shared.spendCells(10);
                shared.spendText(attribute(xml, "formatCode"));
                formats.put(Integer.valueOf(id), attribute(xml, "formatCode"));
            } else if (list.equals("cellXfs") && element.equals("xf")) {
                shared.spendCells(10);
                boolean quoted = isTrue(attribute(xml, "quotePrefix"));
                int format = id.isEmpty() ? 0 : Integer.parseInt(id);
                styles.add(
                        known.computeIfAbsent(format + " " + quoted, absent -> CellFormat.of(format, formats, quoted)));
            }
        }

        @Override
        public void end(String element, String text) {
            list = element.equals(list) ? "" : list;
        }
    }

    private final class Cells extends RichText {
        private final Grid grid;
        private int row;
        private int column;
        private String type = "";
        private CellFormat format = CellFormat.GENERAL;
        private boolean formula;
        private @Nullable String value;

        Cells(Grid grid) {
            this.grid = grid;
        }

        @Override
        public void start(String element, XMLStreamReader xml) {
            switch (element) {
                case "row" -> startRow(xml);
                case "c" -> startCell(xml);
                case "f" -> formula = true;
                case "mergeCell" -> {
                    CellRangeAddress range = CellRangeAddress.valueOf(attribute(xml, "ref"));
                    grid.merge(
                            range.getFirstRow() + 1,
                            Math.max(0, range.getFirstColumn()),
                            range.getLastRow() + 1,
                            range.getLastColumn());
                }
                default -> super.start(element, xml);
            }
        }

        private void startRow(XMLStreamReader xml) {
            String number = attribute(xml, "r");
            row = number.isEmpty() ? row + 1 : Integer.parseInt(number);
            column = -1;
            if (row < 1 || row > LAST_ROW) {
                throw new IllegalArgumentException("No such row");
            }
            if (isTrue(attribute(xml, "hidden"))) {
                grid.hide(row);
            }
        }

        private void startCell(XMLStreamReader xml) {
            String address = attribute(xml, "r");
            int letters = 0;
            while (letters < address.length() && Character.isLetter(address.charAt(letters))) {
                letters++;
            }
            column = letters == 0 ? column + 1 : CellReference.convertColStringToIndex(address.substring(0, letters));
            String style = attribute(xml, "s");
            int index = style.isEmpty() ? 0 : Integer.parseInt(style);
            format = index < styles.size() ? styles.get(index) : CellFormat.GENERAL;
            type = attribute(xml, "t");
            formula = false;
            value = null;
        }

        @Override
        public void end(String element, String text) {
            switch (element) {
                case "v" -> value = text;
                case "c" -> grid.put(row, column, cell(value, take()));
                default -> super.end(element, text);
            }
        }

        private Cell cell(@Nullable String stored, String inline) {
            if (stored == null || (stored.isBlank() && !type.equals("str"))) {
                return formula && inline.isEmpty() ? Cell.of(Cell.Kind.UNCALCULATED, "=") : format.text(inline);
            }
            return switch (type) {
                case "s" -> format.text(strings.get(Integer.parseInt(stored.strip())));
                case "str", "inlineStr" -> format.text(unescape(stored));
                case "b" -> Cell.typed(String.valueOf(isTrue(stored)));
                case "e" -> Cell.of(Cell.Kind.ERROR, stored);
                case "d" -> Cell.of(Cell.Kind.DATE, stored);
                default -> number(stored);
            };
        }

        private Cell number(String stored) {
            try {
                return format.number(Double.parseDouble(stored));
            } catch (NumberFormatException e) {
                return Cell.of(Cell.Kind.ERROR, stored);
            }
        }
    }
}
