package io.hoistwright.rulebook;

import static org.assertj.core.api.Assertions.assertThat;

import io.hoistwright.rulebook.match.RuleCache;
import io.hoistwright.selection.Selector;
import io.hoistwright.selection.result.Status;
import io.hoistwright.table.FileTree;
import io.hoistwright.table.Row;
import io.hoistwright.testing.Briefs;
import io.hoistwright.testing.Conveyor;
import io.hoistwright.testing.Releases;
import io.hoistwright.testing.Server;
import java.io.IOException;
import java.lang.ref.WeakReference;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RuleCacheTest {
    private static final String RULES = "rules/belt-conveyor/drive.drl";

    @TempDir
    Path folder;

    /** A new cache on the same folder stands for a new run of the program. */
    private int compilationsFor(FileTree files) {
        RuleCache cache = new RuleCache(folder);
        assertThat(new Selector(new Library(files, cache))
                        .select(Briefs.conveyor("", ""))
                        .status())
                .isEqualTo(Status.PASS);
        return cache.compilations();
    }

    @Test
    void onlyAChangeToConditionsNeedsCompiling() {
        FileTree files = Releases.CONVEYOR_FILES;
        assertThat(compilationsFor(files)).isOne();
        assertThat(compilationsFor(files)).isZero();
        assertThat(compilationsFor(
                        Releases.replace(files, "rules/belt-conveyor/tables/service_factor.csv", "1.25", "1.3")))
                .isZero();
        assertThat(compilationsFor(Releases.append(files, "catalogs/pulley/example.csv", "500,none,12,99,500\n")))
                .isZero();
        assertThat(compilationsFor(Releases.replace(files, RULES, "pulley.mass +", "2 * pulley.mass +")))
                .isZero();
        assertThat(compilationsFor(Releases.replace(files, RULES, "gearing == ", "gearing != ")))
                .isOne();
    }

    @Test
    void aDamagedCacheOnlyCostsACompilation() throws IOException {
        compilationsFor(Releases.CONVEYOR_FILES);
        try (Stream<Path> cached = Files.list(folder)) {
            Path file = cached.findFirst().orElseThrow();
            Files.write(file, Arrays.copyOf(Files.readAllBytes(file), (int) Files.size(file) / 2));
        }
        assertThat(compilationsFor(Releases.CONVEYOR_FILES)).isOne();
        assertThat(compilationsFor(Releases.CONVEYOR_FILES)).isZero();
    }

    @Test
    void onlyTheNewestFilesAreKeptAndNoOtherFileIsTouched() throws IOException {
        for (int age = 1; age <= 210; age++) {
            assertThat(Files.createFile(folder.resolve("%064d.zip".formatted(age)))
                            .toFile()
                            .setLastModified(1000L * (1000 - age)))
                    .isTrue();
        }
        Path other = Files.createFile(folder.resolve("backup.zip"));
        assertThat(other.toFile().setLastModified(1000)).isTrue();
        assertThat(compilationsFor(Releases.CONVEYOR_FILES)).isOne();
        assertThat(compilationsFor(Releases.CONVEYOR_FILES)).isZero();
        assertThat(folder.resolve("%064d.zip".formatted(199))).exists();
        assertThat(folder.resolve("%064d.zip".formatted(200))).doesNotExist();
        assertThat(other).exists();
    }

    @Test
    void sharedRulesDoNotKeepTheTablesOfAReleaseThatIsGone() {
        RuleCache cache = new RuleCache(folder);
        Library kept = new Library(Releases.CONVEYOR_FILES, cache);
        WeakReference<Row> keptRow = factorRow(kept);
        WeakReference<Row> goneRow = factorRow(new Library(Releases.CONVEYOR_FILES, cache));
        Server.eventually(() -> {
            System.gc();
            return goneRow.get() == null;
        });
        assertThat(keptRow.get()).isNotNull().isSameAs(factorRow(kept).get());
    }

    private static WeakReference<Row> factorRow(Library library) {
        return new WeakReference<>(new Selector(library)
                .select(Conveyor.BRIEF)
                .trace()
                .value("drive.service_factor")
                .row());
    }
}
