package io.hoistwright.testing;

import static org.assertj.core.api.Assertions.assertThat;

import io.hoistwright.catalog.PartKind;
import io.hoistwright.table.FileTree;
import io.hoistwright.table.read.Hints;
import io.hoistwright.table.read.ReadTable;
import io.hoistwright.table.read.TableReader;
import io.hoistwright.table.read.Target;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/** Users' tables, read as the shipped kinds. */
public final class Tables {
    public static final Path FOLDER = Path.of("src", "test", "resources", "tables");
    public static final Target ROPES = kind("rope").target();

    private Tables() {}

    public static PartKind kind(String name) {
        return Releases.SHIPPED.catalogs().kind(name);
    }

    public static byte[] file(String name) {
        return FileTree.readFile(FOLDER.resolve(name), 1);
    }

    public static ReadTable read(String text, Target target, Hints hints) {
        return TableReader.read(text.getBytes(StandardCharsets.UTF_8), "t.csv", target, hints);
    }

    public static ReadTable ropes(String text) {
        return read(text, ROPES, Hints.NONE);
    }

    public static Hints mapped(Map<String, String> columns) {
        return new Hints("", "", columns);
    }

    /** Each row's filled cells in the order of the fields, of a table that must have no problem. */
    public static List<String> rows(ReadTable table) {
        assertThat(table.problems()).isEmpty();
        return table.rows().stream()
                .map(row -> String.join(" ", row.cells().values()))
                .toList();
    }

    /** The problems of a table that must have no rows. */
    public static String problems(ReadTable table) {
        assertThat(table.rows()).isEmpty();
        return table.problems().toString();
    }
}
