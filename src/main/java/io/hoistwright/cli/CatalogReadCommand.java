package io.hoistwright.cli;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.hoistwright.catalog.Catalogs;
import io.hoistwright.catalog.PartKind;
import io.hoistwright.catalog.Plausibility;
import io.hoistwright.message.BadInputException;
import io.hoistwright.message.Message;
import io.hoistwright.message.Place;
import io.hoistwright.message.Problem;
import io.hoistwright.message.Spelling;
import io.hoistwright.selection.brief.Json;
import io.hoistwright.table.CellText;
import io.hoistwright.table.Column;
import io.hoistwright.table.FileTree;
import io.hoistwright.table.Folders;
import io.hoistwright.table.TextTable;
import io.hoistwright.table.read.Heading;
import io.hoistwright.table.read.Hints;
import io.hoistwright.table.read.ReadRow;
import io.hoistwright.table.read.ReadTable;
import io.hoistwright.table.read.TableReader;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(name = "read", description = "Reads a table of parts as an office keeps it, and prints it clean.")
final class CatalogReadCommand implements Callable<Integer> {
    private static final int MOST_WARNINGS = 200;

    @Spec
    private CommandSpec spec;

    @Parameters(index = "0", paramLabel = "KIND", description = "The kind of part: a folder of the catalogs.")
    private String kindName;

    @Parameters(index = "1", paramLabel = "FILE", description = "An XLSX, XLS, CSV or text file; - is standard input.")
    private Path file;

    @Option(names = "--json", description = "Print an array of rows, with numbers in SI.")
    private boolean json;

    @Option(names = "--sheet", paramLabel = "NAME", description = "The sheet to read; * is all that hold such a table.")
    private String sheet = "";

    @Option(
            names = "--encoding",
            paramLabel = "NAME",
            description = "The encoding of a text file, such as windows-1251.")
    private String encoding = "";

    @Option(
            names = "--map",
            paramLabel = "'HEADING=NAME [UNIT]'",
            description = "What a column holds; nothing after = leaves it out. Remembered for this kind.")
    private List<String> maps = new ArrayList<>();

    @Option(
            names = "--set",
            paramLabel = "NAME=VALUE",
            description = "A value for every row, where the table lacks the column.")
    private Map<String, String> values = new LinkedHashMap<>();

    @Option(names = "--forget", description = "Forget the mappings that are remembered for this kind.")
    private boolean forget;

    @Option(names = "--data", paramLabel = "DIR", description = "The folder in which mappings are remembered.")
    private Path data = Folders.data();

    @Mixin
    private LibraryOptions libraryOptions;

    @Override
    public Integer call() throws IOException {
        PartKind kind = kind();
        RememberedMappings memory = new RememberedMappings(data, kind.name());
        if (forget) {
            Files.deleteIfExists(memory.file());
        }
        Map<String, String> remembered = memory.read();
        Map<String, String> given = given();
        Map<String, String> all = new HashMap<>(remembered);
        all.putAll(given);
        Hints hints = new Hints(sheet, encoding, all);
        for (Map.Entry<String, String> value : values.entrySet()) {
            hints = hints.withValue(value.getKey(), value.getValue());
        }
        ReadTable table = TableReader.read(content(), file.toString(), kind.target(), hints);
        for (Heading heading : table.headings()) {
            if (remembered.containsKey(heading.text()) && !given.containsKey(heading.text())) {
                say(Message.of(
                        "Using the mapping \"{0}={1}\", remembered in {2}.",
                        heading.text(), all.getOrDefault(heading.text(), ""), memory.file()));
            }
        }
        warn(table.warnings());
        requireSound(table, given);
        warn(Plausibility.check(kind, table));
        if (!given.isEmpty()) {
            remember(memory, table, all);
        }
        spec.commandLine().getOut().print(json ? json(kind, table) : csv(kind, table));
        return Main.PASSED;
    }

    private PartKind kind() {
        Catalogs catalogs = libraryOptions.open().catalogs();
        if (!catalogs.kindNames().contains(kindName)) {
            throw new BadInputException(
                    Place.NOWHERE, Spelling.unknown("There is no kind of part {0}.", kindName, catalogs.kindNames()));
        }
        return catalogs.kind(kindName);
    }

    private byte[] content() throws IOException {
        return file.toString().equals("-")
                ? FileTree.read(System.in, Place.of("-"), TableReader.LARGEST_MB)
                : FileTree.readFile(file, TableReader.LARGEST_MB);
    }

    private Map<String, String> given() {
        Map<String, String> given = new LinkedHashMap<>();
        for (String map : maps) {
            // A heading may have = in it, and what it is mapped to has none.
            int sign = map.lastIndexOf('=');
            if (sign < 0) {
                throw new BadInputException(Place.field("--map"), "Write it like --map 'heading=name [unit]'.");
            }
            given.put(map.substring(0, sign).strip(), map.substring(sign + 1).strip());
        }
        return given;
    }

    /** A mapping with a slip in its heading would otherwise do nothing, unseen. */
    private static void requireSound(ReadTable table, Map<String, String> given) {
        List<String> found = table.headings().stream().map(Heading::text).toList();
        List<Problem> problems = new ArrayList<>(table.problems());
        given.keySet().stream()
                .filter(heading -> !found.isEmpty() && !found.contains(heading))
                .forEach(heading -> problems.add(new Problem(
                        Place.field("--map"), Spelling.unknown("The table has no heading {0}.", heading, found))));
        if (!problems.isEmpty()) {
            throw new BadInputException(problems);
        }
    }

    private void remember(RememberedMappings memory, ReadTable table, Map<String, String> all) {
        for (Heading heading : table.headings()) {
            if (heading.isPositional() && all.remove(heading.text()) != null) {
                say(Message.of(
                        "The mapping of {0} is not remembered, since it names a column by its letter.",
                        Message.quote(heading.text())));
            }
        }
        try {
            memory.write(all);
        } catch (IOException e) {
            say(Message.of(
                    "The mappings cannot be remembered in {0}: {1}", memory.file(), String.valueOf(e.getMessage())));
        }
    }

    private void warn(List<Problem> warnings) {
        warnings.stream()
                .limit(MOST_WARNINGS)
                .forEach(warning -> say(Message.of("{0}: warning: {1}", warning.place(), warning.message())));
        if (warnings.size() > MOST_WARNINGS) {
            say(Message.of("Only the first {0} warnings are listed.", MOST_WARNINGS));
        }
    }

    private void say(Message message) {
        spec.commandLine().getErr().println(Screen.printable(message.text()));
    }

    private static String json(PartKind kind, ReadTable table) {
        ArrayNode rows = JsonNodeFactory.instance.arrayNode();
        for (ReadRow row : table.rows()) {
            ObjectNode object = rows.addObject();
            row.cells().forEach((name, cell) -> {
                Column column = kind.columns().get(name);
                if (column.isText()) {
                    object.put(name, cell);
                } else {
                    object.put(name, column.unit().toSi(new BigDecimal(cell)));
                }
            });
        }
        return Json.pretty(rows);
    }

    /** The columns that have anything in them. */
    private static String csv(PartKind kind, ReadTable table) {
        List<Column> columns = kind.columns().list().stream()
                .filter(column ->
                        table.rows().stream().anyMatch(row -> row.cells().containsKey(column.name())))
                .toList();
        return TextTable.write(
                columns.stream()
                        .map(column -> column.unit().isNone()
                                ? column.name()
                                : column.name() + " [" + column.unit().symbol() + "]")
                        .toList(),
                table.rows().stream()
                        .map(row -> columns.stream()
                                .map(column -> clean(column, row.cells().getOrDefault(column.name(), "")))
                                .toList())
                        .toList());
    }

    /** The output may go to a terminal, or to a file that a spreadsheet opens. */
    private static String clean(Column column, String cell) {
        if (cell.isEmpty()) {
            return cell;
        }
        return column.isText()
                ? CellText.guard(Screen.printable(cell))
                : new BigDecimal(cell).stripTrailingZeros().toPlainString();
    }
}
