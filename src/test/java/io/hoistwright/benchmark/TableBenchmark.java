package io.hoistwright.benchmark;

import static org.assertj.core.api.Assertions.assertThat;

import io.hoistwright.catalog.Plausibility;
import io.hoistwright.edit.EditableTable;
import io.hoistwright.edit.TableExport;
import io.hoistwright.table.FileTree;
import io.hoistwright.table.TableWriter;
import io.hoistwright.table.read.Hints;
import io.hoistwright.table.read.ReadTable;
import io.hoistwright.table.read.TableReader;
import io.hoistwright.testing.Releases;
import io.hoistwright.testing.SyntheticCatalogs;
import io.hoistwright.testing.Tables;
import java.time.Duration;
import java.util.Collections;
import java.util.List;

/** Reading a table of ropes and checking its plausibility, at two sizes. */
final class TableBenchmark {
    private TableBenchmark() {}

    static void run() {
        for (TableWriter.Format format : TableWriter.Format.values()) {
            double many = millis(100_000, format);
            Report.ratio("importing 100 000 rows of " + format, many, "10 000 rows", millis(10_000, format), 13);
        }
    }

    private static double millis(int rows, TableWriter.Format format) {
        FileTree files = SyntheticCatalogs.enlarge(Releases.SHIPPED_FILES, List.of("rope"), rows, 0, 1);
        byte[] content = TableExport.write(EditableTable.read(files, "catalogs/rope/dnipro-2018.csv"), format);
        return Times.warm(Collections.nCopies(3, content), Duration.ofSeconds(1), same -> {
                    ReadTable read = TableReader.read(same, "ropes", Tables.ROPES, Hints.NONE);
                    assertThat(read.rows().size())
                            .as(() -> read.problems().toString())
                            .isGreaterThan(rows);
                    Plausibility.check(Tables.kind("rope"), read);
                })
                .median();
    }
}
