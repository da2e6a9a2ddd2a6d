package io.hoistwright.server;

import static io.hoistwright.testing.Conveyor.FACTORS;
import static io.hoistwright.testing.Conveyor.GEARMOTORS;
import static io.hoistwright.testing.Conveyor.RULES;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.hoistwright.release.ReleaseArchive;
import io.hoistwright.selection.brief.Brief;
import io.hoistwright.selection.brief.BriefJson;
import io.hoistwright.selection.brief.Json;
import io.hoistwright.table.FileTree;
import io.hoistwright.testing.Briefs;
import io.hoistwright.testing.Client;
import io.hoistwright.testing.Releases;
import io.hoistwright.testing.Server;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What must hold across restarts and upgrades. */
class RestartIT {
    @TempDir
    Path folder;

    @Test
    void aPublishedFactorChangesTheNextRopeAndTheOldSelectionReplaysAfterARestart() {
        try (Server server = new Server(folder, Releases.SHIPPED_FILES).start()) {
            Client admin = server.admin();
            Brief brief = Briefs.hoist("'load_class': 'L2'");
            JsonNode before = admin.select(brief).created();
            long whole = admin.select(BriefJson.read(Json.parseOwn(
                            Server.unchecked(() -> Files.readString(Path.of("docs/briefs/foundry-crane-20t.json"))))))
                    .id();
            long draft = admin.draft("rules/dnipro-2018/tables/rope_safety_factor.csv", "L2,5.5", "L2,7");
            assertThat(admin.post("drafts/" + draft + "/impact")
                            .ok()
                            .get("now_failing")
                            .valueStream()
                            .map(JsonNode::asLong))
                    .containsExactly(before.get("id").asLong(), whole);
            JsonNode release = admin.publish(draft).created();
            JsonNode after = admin.select(brief).created();
            assertThat(after.get("release")).isEqualTo(release.get("hash"));
            assertThat(after.at("/values/rope.safety_factor/value").asDouble()).isEqualTo(7);
            assertThat(after.at("/parts/rope/designation")).isNotEqualTo(before.at("/parts/rope/designation"));
            assertThat(admin.replays(before.get("id").asLong())).isTrue();

            server.close();
            // Only a PostgreSQL that was shut down removes this file.
            assertThat(server.data().resolve("postgresql/postmaster.pid")).doesNotExist();
            server.start();
            assertThat(admin.get("selections/" + before.get("id")).ok()).isEqualTo(before);
            assertThat(List.of(before.get("id").asLong(), whole, after.get("id").asLong()))
                    .allMatch(admin::replays);
            assertThat(admin.select(brief).created().get("parts")).isEqualTo(after.get("parts"));
        }
    }

    private static List<JsonNode> results(Client client) {
        return Stream.of(
                        "",
                        "'environment': 'wet'",
                        "'hours_per_day': '16 h'",
                        "'belt_speed': '1 m/s'",
                        "'belt_pull': '40 kN'")
                .map(inputs -> client.post(
                                "calculations",
                                BriefJson.write(Briefs.conveyor(inputs, "")).toString())
                        .ok())
                .toList();
    }

    @Test
    void threeLivePublishesGiveWhatAFreshStartOnTheLastDoes() {
        List<JsonNode> live;
        FileTree last;
        try (Server server = Server.conveyor(folder.resolve("live")).start()) {
            Client admin = server.admin();
            List<List<JsonNode>> seen = new ArrayList<>(List.of(results(admin)));
            admin.publish(admin.edit(
                            admin.draft(RULES, "gearing == \"worm\"", "gearing == \"helical\""),
                            FACTORS,
                            "1.25",
                            "1.05"))
                    .created();
            seen.add(results(admin));
            long second = admin.draft(GEARMOTORS, "H1-75,helical,75,700", "H1-75,helical,75,650");
            admin.put(
                    second,
                    "rules/belt-conveyor/wet.drl",
                    "rule \"Wet\" @source(\"§5\") when Brief( environment == \"wet\" ) then sheet.require(\"pulley.wet\", \"2 * belt_pull <= pulley.max_pull\"); end");
            admin.publish(second).created();
            seen.add(results(admin));
            long third = admin.draft(RULES, "belt_pull * pulley.diameter / 2", "1.1 * belt_pull * pulley.diameter / 2");
            admin.send("DELETE", "drafts/" + third + "/files/rules/belt-conveyor/wet.drl", "")
                    .expect(204);
            admin.publish(third).created();
            live = results(admin);
            seen.add(live);
            assertThat(seen.stream()
                            .map(results -> results.stream()
                                    .map(result -> result.get("checks"))
                                    .toList()))
                    .doesNotHaveDuplicates();
            last = ReleaseArchive.read(
                    admin.get("releases/current/export").response().body());
        }
        try (Server fresh = new Server(folder.resolve("fresh"), last).start()) {
            assertThat(results(fresh.admin())).isEqualTo(live);
        }
    }

    @Test
    void changedShippedRulesArriveAsADraftThatKeepsTheOfficesEdits() {
        try (Server server = Server.conveyor(folder.resolve("upgraded")).start()) {
            Client admin = server.admin();
            JsonNode office = admin.publish(admin.draft(FACTORS, "1.25", "1.3")).created();
            server.close();
            server.ship(Releases.replace(
                    Releases.replace(Releases.CONVEYOR_FILES, FACTORS, "1.25", "1.4"), FACTORS, "24,1.5", "24,1.7"));
            server.start();
            assertThat(admin.get("releases/current").ok().get("hash")).isEqualTo(office.get("hash"));
            server.close();
            server.start();
            JsonNode drafts = admin.get("drafts").ok();
            assertThat(drafts).hasSize(1);
            assertThat(drafts.at("/0/note").asText()).contains(FACTORS + ":3");
            admin.publish(drafts.at("/0/id").asLong()).created();
            assertThat(admin.get("releases/current/files/" + FACTORS).text()).contains("2.5,10,1.3\n10,24,1.7");
        }
    }
}
