package io.hoistwright.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.hoistwright.message.Place;
import io.hoistwright.selection.brief.Json;
import io.hoistwright.testing.Tables;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CatalogReadTest {
    @TempDir
    Path folder;

    private record Run(int status, String out, String err) {}

    private Run read(String kind, Path file, String... options) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        String[] arguments = Stream.concat(
                        Stream.of("catalog", "read", kind, file.toString(), "--data", folder.toString()),
                        Stream.of(options))
                .toArray(String[]::new);
        return new Run(Main.run(new PrintWriter(out), new PrintWriter(err), arguments), out.toString(), err.toString());
    }

    @Test
    void printsTheTableClean() throws IOException {
        assertThat(read("rope", Tables.FOLDER.resolve("same-grades-across.xlsx")))
                .isEqualTo(new Run(0, Files.readString(Tables.FOLDER.resolve("clean.csv")), ""));
    }

    @Test
    void jsonIsInSiAndWarningsGoToStandardError() {
        Run run = read("rope", Tables.FOLDER.resolve("warn-off-trend.csv"), "--json");
        assertThat(run.status).isZero();
        assertThat(Json.compact(Json.parse(run.out, Place.NOWHERE).get(2)))
                .isEqualTo(
                        "{\"diameter\":0.012,\"grade\":1.57E9,\"breaking_force\":717500.0,\"mass_per_length\":0.527}");
        assertThat(run.err).contains("C4: warning: ");
    }

    @Test
    void aMappingIsRememberedOnceItWorks() throws IOException {
        Path file = Files.writeString(folder.resolve("t.csv"), "diameter [mm];Kraft\n11;62850\n");
        String grade = "--set=grade=1570 MPa";
        assertThat(read("rope", file, grade, "--map", "Kraft=breaking_force [kW]").status)
                .isEqualTo(2);
        assertThat(read("rope", file, grade, "--map", "Kraf=breaking_force [N]").err)
                .contains("Did you mean \"Kraft\"?");
        assertThat(read("rope", file, grade).err).contains("B1: The heading \"Kraft\" is not recognised");
        Run first = read("rope", file, grade, "--map", "Kraft=breaking_force [N]");
        assertThat(first.out).endsWith("\n11,1570,62.85\n");
        assertThat(first.err).isEmpty();
        Run second = read("rope", file, grade);
        assertThat(second.out).isEqualTo(first.out);
        assertThat(second.err).contains("Using the mapping \"Kraft=breaking_force [N]\"");
        assertThat(read("drum", file).err).doesNotContain("Using the mapping");
        assertThat(read("rope", file, grade, "--forget").status).isEqualTo(2);
        assertThat(read("rope", file, grade).status).isEqualTo(2);
    }

    @Test
    void badInputHasAMessageAndNoTrace() throws IOException {
        Path wide = Files.writeString(folder.resolve("wide.csv"), "a;".repeat(300));
        assertThat(read("rope", wide))
                .isEqualTo(new Run(2, "", "A table may have 200 columns." + System.lineSeparator()));
        assertThat(read("rpoe", wide).err).contains("Did you mean \"rope\"?");
        assertThat(read("rope", wide, "--encoding", "dos").err).contains("Use one of: UTF-8");
    }

    @ParameterizedTest
    @ValueSource(strings = {"uk-UA", "de-DE", "tr-TR", "ar-EG"})
    void theMachinesLocaleDoesNotMatter(String tag) throws IOException {
        Locale own = Locale.getDefault();
        Locale.setDefault(Locale.forLanguageTag(tag));
        try {
            for (String file : List.of("same-excel-russian.csv", "same-grades-across.xlsx", "same-grades-across.xls")) {
                assertThat(read("rope", Tables.FOLDER.resolve(file)).out)
                        .isEqualTo(Files.readString(Tables.FOLDER.resolve("clean.csv")));
            }
        } finally {
            Locale.setDefault(own);
        }
    }
}
