package io.hoistwright.edit;

import io.hoistwright.table.TableWriter;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** A stored table as a file for a spreadsheet. Importing it again changes nothing. */
public final class TableExport {

    private TableExport() {}

    public static byte[] write(EditableTable table, TableWriter.Format format) {
        return format.write(table.header(), rows(table), numeric(table));
    }

    private static List<List<String>> rows(EditableTable table) {
        return table.rows().stream().map(table::padded).toList();
    }

    private static Set<Integer> numeric(EditableTable table) {
        return IntStream.range(0, table.entries().size())
                .filter(position -> !table.entries().get(position).column().isText())
                .boxed()
                .collect(Collectors.toSet());
    }
}
