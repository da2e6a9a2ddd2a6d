package io.hoistwright.api;

import static io.hoistwright.testing.Conveyor.BRIEF;
import static io.hoistwright.testing.Conveyor.FACTORS;
import static io.hoistwright.testing.Conveyor.GEARMOTORS;
import static io.hoistwright.testing.Conveyor.RULES;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.hoistwright.testing.Briefs;
import io.hoistwright.testing.Client;
import io.hoistwright.testing.Server;
import io.hoistwright.testing.SharedServer;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class ImpactIT {
    @RegisterExtension
    final SharedServer shared = new SharedServer();

    private Client admin;
    private long design;

    @BeforeEach
    void storeADesign() {
        admin = shared.admin();
        design = admin.select(BRIEF).id();
    }

    private Optional<JsonNode> finding(long draft, long selection) {
        JsonNode report = admin.post("drafts/" + draft + "/impact").ok();
        assertThat(report.get("examined").asText())
                .isEqualTo(admin.get("selections").header("X-Total-Count"));
        Optional<JsonNode> found = report.get("changed")
                .valueStream()
                .filter(item -> item.get("selection").asLong() == selection)
                .findFirst();
        assertThat(report.get("now_failing").valueStream().anyMatch(id -> id.asLong() == selection))
                .isEqualTo(found.map(item -> item.get("now_fails").asBoolean()).orElse(false));
        return found;
    }

    private static List<String> causes(JsonNode finding) {
        return finding.get("causes")
                .valueStream()
                .map(cause -> "%s:%s %s"
                        .formatted(
                                cause.get("file").asText(),
                                cause.get("line"),
                                cause.get("column").asText())
                        .strip())
                .toList();
    }

    @Test
    void aHigherFactorSetsApartTheDesignsThatWouldFailAsBuilt() {
        long shortDays =
                admin.select(Briefs.conveyor("'hours_per_day': '2 h'", "")).id();
        // 640 N·m × 1.6 = 1024 N·m, above the 1000 N·m of H2-75. The other edit changes no verdict.
        long draft = admin.edit(admin.draft(FACTORS, "1.25", "1.6"), GEARMOTORS, "1000,85", "1000,86");
        JsonNode finding = finding(draft, design).orElseThrow();
        assertThat(finding.get("now_fails").asBoolean()).isTrue();
        assertThat(finding.at("/failing_checks/0/figures").asText()).isEqualTo("1024 N·m > 1000 N·m");
        assertThat(causes(finding)).startsWith(FACTORS + ":3 factor");
        assertThat(finding(draft, shortDays)).isEmpty();
    }

    @Test
    void aLowerFactorChangesThePartButWhatIsBuiltStillPasses() {
        JsonNode finding = finding(admin.draft(FACTORS, "1.25", "1.05"), design).orElseThrow();
        assertThat(List.of(
                        finding.at("/parts/0/after").asText(),
                        finding.get("as_built").asText()))
                .containsExactly("H1-75", "pass");
        assertThat(causes(finding)).containsExactly(FACTORS + ":3 factor");
    }

    @Test
    void aPinnedDesignChangesItsVerdictAlone() {
        long pinned = admin.select(
                        Briefs.conveyor(
                                "",
                                "'pin': {'gearmotor': {'model': 'H2-75'}, 'pulley': {'diameter': '320 mm', 'lagging': 'none'}}"))
                .id();
        JsonNode finding =
                finding(admin.draft(GEARMOTORS, "75,1000", "75,790"), pinned).orElseThrow();
        assertThat(finding.get("parts")).isEmpty();
        assertThat(finding.get("status_after").asText()).isEqualTo("fail");
        assertThat(causes(finding)).containsExactly(GEARMOTORS + ":3 torque");
    }

    @Test
    void anEditedFormulaOrCheckIsNamedWithItsLine() {
        assertThat(causes(finding(
                                admin.draft(
                                        RULES,
                                        "belt_pull * pulley.diameter / 2",
                                        "1.3 * belt_pull * pulley.diameter / 2"),
                                design)
                        .orElseThrow()))
                .containsExactly(RULES + ":27");
        assertThat(causes(finding(
                                admin.draft(RULES, "belt_pull <= pulley.max_pull", "2 * belt_pull <= pulley.max_pull"),
                                design)
                        .orElseThrow()))
                .containsExactly(RULES + ":26");
    }

    @Test
    void anAddedOrRemovedPartIsTheCause() {
        assertThat(causes(finding(admin.draft(GEARMOTORS, "W2-60", "N1,helical,75,900,70,1000\nW2-60"), design)
                        .orElseThrow()))
                .containsExactly(GEARMOTORS + ":6");
        long draft = admin.draft(GEARMOTORS, "H2-75,helical,75,1000,85,1250\n", "");
        JsonNode finding = finding(draft, design).orElseThrow();
        assertThat(finding.get("as_built").asText()).isEqualTo("pass");
        assertThat(causes(finding)).containsExactly(GEARMOTORS + ":3");
        assertThat(finding(admin.edit(draft, FACTORS, "1.25", "1.6"), design)
                        .orElseThrow()
                        .get("now_fails")
                        .asBoolean())
                .as("a part that has left the catalog is still checked")
                .isTrue();
    }

    @Test
    void whatAnEarlierReleaseChangedIsNotBlamedOnTheDraft() {
        admin.publish(admin.draft(FACTORS, "1.25", "1.05")).created();
        assertThat(finding(admin.draft(GEARMOTORS, "1900", "1950"), design)).isEmpty();
    }

    @Test
    void aJobShowsItsProgressAndEndsWithTheSameReport() {
        long draft = admin.draft(FACTORS, "1.25", "1.6");
        String job = admin.send("POST", "drafts/" + draft + "/impact", "", "Prefer", "respond-async")
                .expect(202)
                .header("Location");
        Server.eventually(() -> admin.get(job).ok().get("state").asText().equals("done"));
        assertThat(admin.get(job).ok().get("changed"))
                .isNotEmpty()
                .isEqualTo(admin.post("drafts/" + draft + "/impact").ok().get("changed"));
    }

    @Test
    void aJobCanBeCancelled() throws SQLException {
        IntStream.range(0, 100).forEach(more -> admin.select(BRIEF).created());
        long draft = admin.draft(FACTORS, "1.25", "1.6");
        String job;
        try (Connection connection = shared.server().connect();
                Statement statement = connection.createStatement()) {
            // The workers are held up at their first selection, however fast the machine is.
            connection.setAutoCommit(false);
            statement.execute("lock table selection_result");
            job = admin.send("POST", "drafts/" + draft + "/impact", "", "Prefer", "respond-async")
                    .expect(202)
                    .header("Location");
            assertThat(admin.get(job).ok().get("state").asText()).isEqualTo("running");
            assertThat(admin.send("DELETE", job, "").ok().get("state").asText()).isEqualTo("cancelled");
        }
        admin.post("drafts/" + draft + "/impact").ok();
        assertThat(admin.get(job).ok().get("examined").asInt())
                .isLessThan(admin.get(job).ok().get("total").asInt());
    }
}
