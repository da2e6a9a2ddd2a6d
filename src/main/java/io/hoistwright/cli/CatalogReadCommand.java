package io.hoistwright.cli;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.hoistwright.catalog.Catalogs;
import io.hoistwright.catalog.PartKind;
import io.hoistwright.catalog.Plausibility;
import io.hoistwright.message.BadInputException;
import io.hoistwright.message.Place;
import io.hoistwright.message.Spelling;
import io.hoistwright.selection.brief.Json;
import io.hoistwright.table.CellText;
import io.hoistwright.table.Column;
import io.hoistwright.table.TextTable;
import io.hoistwright.table.read.ReadRow;
import io.hoistwright.table.read.ReadTable;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(name = "read", description = "Reads a table of parts as an office keeps it, and prints it clean.")
final class CatalogReadCommand implements Callable<Integer> {

    @Spec
    private CommandSpec spec;

    @Parameters(index = "0", paramLabel = "KIND", description = "The kind of part: a folder of the catalogs.")
    private String kindName;

    @Parameters(index = "1", paramLabel = "FILE", description = "An XLSX, XLS, CSV or text file; - is standard input.")
    private Path file;

    @Option(names = "--json", description = "Print an array of rows, with numbers in SI.")
    private boolean json;

    @Mixin
    private ReadingOptions reading;

    @Mixin
    private LibraryOptions libraryOptions;

    @Override
    public Integer call() throws IOException {
        PartKind kind = kind();
        ReadTable table = reading.read(file, kind.name(), kind.target());
        reading.warn(Plausibility.check(kind, table));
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
                columns.stream().map(Column::heading).toList(),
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
