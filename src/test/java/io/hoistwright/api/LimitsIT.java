package io.hoistwright.api;

import static io.hoistwright.testing.Conveyor.GEARMOTORS;
import static io.hoistwright.testing.Conveyor.RULES;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.hoistwright.testing.Client;
import io.hoistwright.testing.SharedServer;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.http.HttpRequest;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class LimitsIT {
    private static final String ADDED = "rules/belt-conveyor/added.drl";

    @RegisterExtension
    final SharedServer shared = new SharedServer();

    private JsonNode firstProblem(String rules) {
        long draft = shared.admin().draft();
        shared.admin().put(draft, ADDED, rules).expect(201);
        shared.admin().publish(draft).expect(422);
        JsonNode problem =
                shared.admin().post("drafts/" + draft + "/validate").ok().at("/problems/0");
        assertThat(problem.get("file").asText()).isEqualTo(ADDED);
        return problem;
    }

    /** Each text stands on the line given, in a rule that is otherwise sound. MARK is a file that must not appear. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            1 | import java.io.File;
            1 | function void f() { new java.io.File("MARK").createNewFile(); }
            1 | declare enum E A(new java.io.File("MARK").createNewFile()); b : boolean end
            1 | global java.lang.Runtime runtime;
            3 | @origin(new java.io.File("MARK").createNewFile())
            3 | salience (new java.io.File("MARK").createNewFile() ? 1 : 0)
            3 | timer (int: 0 1s)
            3 | date-effective "01-Jan-2030"
            5 | eval(new java.io.File("MARK").createNewFile())
            5 | Brief( environment == new java.io.File("MARK").getName() )
            5 | Brief( this.getClass().getClassLoader() != null )
            5 | Brief( beltPull > System.currentTimeMillis() )
            5 | Object() from java.util.stream.Stream.iterate(0, i -> i).toList()
            5 | Brief( environment matches "(a+)+b" )
            7 | new java.io.File("MARK").createNewFile();
            7 | new ProcessBuilder("touch", "MARK").start();
            7 | new java.net.ServerSocket(0);
            7 | sheet.getClass().forName("java.lang.System");
            7 | while (true) {}
            7 | insert(new Object());
            7 | sheet.derive("x", "" + System.nanoTime());
            7 | sheet.derive("x", "java.lang.System.nanoTime()");
            """)
    void ruleTextThatIsCodeIsRefusedAtItsLine(int line, String text, @TempDir Path folder) {
        List<String> lines = new ArrayList<>(List.of(
                "",
                "rule \"Added\" @source(\"§9\")",
                "",
                "when Brief()",
                "",
                "then",
                "",
                "sheet.derive(\"y\", \"1\"); end"));
        lines.set(line - 1, text.replace("MARK", folder.resolve("mark").toString()));
        assertThat(firstProblem(String.join("\n", lines)).get("line").asInt()).isEqualTo(line);
        assertThat(folder).isEmptyDirectory();
    }

    @Test
    void formulasThatWouldExhaustTheStackAreRefused() {
        String chain = IntStream.range(0, 20)
                .mapToObj(i ->
                        "sheet.derive(\"v%d\", \"%s%s\");".formatted(i, i == 0 ? "1" : "v" + (i - 1), "+1".repeat(499)))
                .collect(Collectors.joining("\n", "rule \"Added\" @source(\"§9\") when Brief() then\n", "\nend"));
        assertThat(firstProblem(chain).get("message").asText()).contains("nest");
        assertThat(firstProblem(chain.replace("+1", "+1+1+1")).get("message").asText())
                .contains("500 operations");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "pom.xml",
                "rules/../x",
                "rules/%2e%2e/%2e%2e/x",
                "rules/a%5C..%5Cb",
                "rules/a%2F..%2F..%2Fb",
                "rules/.git/config",
                "rules/a/b%00.csv",
                "%2Fetc/passwd",
                "rules/C:/x",
                "rules/belt-conveyor/tables",
                "rules/belt-conveyor/drive.drl/x",
                "rules/belt-conveyor/DRIVE.drl",
                "rules/a/b/c/d/e/f/g"
            })
    void aPathCannotLeaveTheDraft(String path) {
        long draft = shared.admin().draft();
        assertThat(shared.admin().put(draft, path, "x").status()).isIn(400, 422);
        assertThat(shared.admin().get("drafts/" + draft + "/diff").ok()).isEmpty();
    }

    @Test
    void whatIsTooLargeOrTooDeepIsRefused() {
        Client admin = shared.admin();
        long draft = admin.draft();
        assertThat(admin.post("selections", "{'title': '" + "x".repeat(5 << 20) + "'}")
                        .refused(413))
                .contains("4 MB");
        assertThat(admin.send(
                                "POST",
                                "selections",
                                HttpRequest.BodyPublishers.ofInputStream(
                                        () -> new ByteArrayInputStream(new byte[5 << 20])))
                        .refused(413))
                .contains("4 MB");
        assertThat(admin.upload("drafts/import", new byte[66 << 20]).refused(413))
                .contains("64 MB");
        assertThat(admin.put(draft, GEARMOTORS, "a\n".repeat(500_002)).refused(413))
                .contains("500000 rows");
        assertThat(admin.post("selections", "{'from': ".repeat(5000)).refused(400))
                .contains("nesting");
        assertThat(admin.file(draft, RULES)).isNotEmpty();
    }

    @Test
    void aZipThatUnpacksToTooMuchIsRefused() throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            zip.putNextEntry(new ZipEntry("rules/a/b.csv"));
            zip.write(new byte[70 << 20]);
        }
        shared.admin().upload("drafts/import", bytes.toByteArray()).expect(413);
    }
}
