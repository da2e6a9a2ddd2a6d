package io.hoistwright.server;

import static io.hoistwright.testing.Conveyor.BRIEF;
import static io.hoistwright.testing.Conveyor.FACTORS;
import static io.hoistwright.testing.Conveyor.GEARMOTORS;
import static io.hoistwright.testing.Conveyor.RULES;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.hoistwright.database.EmbeddedPostgres;
import io.hoistwright.release.ReleaseArchive;
import io.hoistwright.selection.brief.Brief;
import io.hoistwright.selection.brief.BriefJson;
import io.hoistwright.selection.brief.Json;
import io.hoistwright.table.FileTree;
import io.hoistwright.testing.Briefs;
import io.hoistwright.testing.Client;
import io.hoistwright.testing.Releases;
import io.hoistwright.testing.Server;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What must hold across restarts, crashes, upgrades and restores. */
class LifetimeIT {
    @TempDir
    Path folder;

    private Server conveyor(String name) {
        return new Server(folder.resolve(name), Releases.CONVEYOR_FILES);
    }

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
        try (Server server = conveyor("live").start()) {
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
    void aKillAmidSelectionsAndPublishesLosesNothingThatWasAcknowledged() {
        Map<Long, JsonNode> selections = new ConcurrentHashMap<>();
        Map<Long, JsonNode> releases = new ConcurrentHashMap<>();
        try (Server server = conveyor("killed").start()) {
            Client admin = server.admin();
            for (boolean databaseToo : List.of(false, true)) {
                int published = releases.size();
                int stored = selections.size();
                List<CompletableFuture<Void>> clients =
                        new ArrayList<>(List.of(untilCutOff(() -> publishNextFactor(admin), releases)));
                IntStream.range(0, 3)
                        .forEach(client -> clients.add(
                                untilCutOff(() -> admin.select(BRIEF).created(), selections)));
                Server.eventually(() -> clients.stream().anyMatch(CompletableFuture::isDone)
                        || (releases.size() > published + 2 && selections.size() > stored + 20));
                ProcessHandle postgres = server.postgres();
                server.kill();
                if (databaseToo) {
                    List<ProcessHandle> all = Stream.concat(Stream.of(postgres), postgres.descendants())
                            .toList();
                    all.forEach(ProcessHandle::destroyForcibly);
                }
                clients.forEach(CompletableFuture::join);
                server.start();
                selections.forEach((id, result) ->
                        assertThat(admin.get("selections/" + id).ok()).isEqualTo(result));
                releases.forEach((id, release) ->
                        assertThat(admin.get("releases/" + id).ok().get("hash")).isEqualTo(release.get("hash")));
                assertNoHalfRelease(admin);
            }
            assertThat(selections.keySet()).allMatch(admin::replays);
            assertThat(server.run("verify-log").status()).isZero();
        }
    }

    /** Each release has one figure in two files, so half of one would show. */
    private static JsonNode publishNextFactor(Client admin) {
        long draft = admin.draft();
        String figure = "1.25" + draft;
        admin.put(draft, FACTORS, Releases.CONVEYOR_FILES.text(FACTORS).replace("1.25", figure))
                .expect(204);
        admin.put(draft, GEARMOTORS, Releases.CONVEYOR_FILES.text(GEARMOTORS).replace("1900", figure))
                .expect(204);
        return admin.publish(draft).created();
    }

    private static void assertNoHalfRelease(Client admin) {
        List<Long> ids = admin.ids("releases?limit=500");
        assertThat(admin.ids("drafts?state=published&limit=500")).hasSize(ids.size() - 1);
        for (long id : ids.subList(0, ids.size() - 1)) {
            FileTree files = ReleaseArchive.read(
                    admin.get("releases/" + id + "/export").response().body());
            assertThat(files.text(GEARMOTORS))
                    .contains(",140,"
                            + files.text(FACTORS).lines().toList().get(2).split(",")[2] + "\n");
        }
    }

    private static CompletableFuture<Void> untilCutOff(Supplier<JsonNode> request, Map<Long, JsonNode> acknowledged) {
        return CompletableFuture.runAsync(
                () -> {
                    try {
                        Stream.generate(request)
                                .forEach(reply ->
                                        acknowledged.put(reply.get("id").asLong(), reply));
                    } catch (UncheckedIOException e) {
                        assertThat(acknowledged).isNotEmpty();
                    }
                },
                work -> new Thread(work).start());
    }

    @Test
    void aBackupRestoredIntoAnEmptyDatabaseReplaysEverySelection() throws IOException {
        String backup = folder.resolve("backup.zip").toString();
        List<JsonNode> stored = new ArrayList<>();
        try (Server server = conveyor("original").start()) {
            Client admin = server.admin();
            stored.add(admin.select(Briefs.conveyor("", "'title': 'Стрічка, \\\"1\\\"\\n\\\\.'"))
                    .created());
            admin.publish(admin.draft(FACTORS, "1.25", "1.05")).created();
            stored.add(admin.select(BRIEF).created());
            stored.add(admin.select(Briefs.conveyor("'belt_pull': '40 kN'", "")).created());
            admin.send("DELETE", "drafts/" + admin.draft() + "/files/" + RULES, "")
                    .expect(204);
            assertThat(server.run("backup", backup).output()).contains("3 selections, 2 releases");
            assertThat(server.run("restore", backup))
                    .satisfies(
                            ran -> assertThat(ran.status()).isEqualTo(2),
                            ran -> assertThat(ran.output()).contains("not empty"));
            assertThat(server.run("serve", "--port", Integer.toString(Server.freePort()))
                            .output())
                    .contains("Another Hoistwright");
        }
        try (EmbeddedPostgres own =
                        EmbeddedPostgres.start(folder.resolve("own")).orElseThrow();
                Server server = conveyor("restored")
                        .with("HOISTWRIGHT_DB_URL", own.address().url())
                        .with("HOISTWRIGHT_DB_USER", own.address().user())
                        .with("HOISTWRIGHT_DB_PASSWORD", own.address().password())) {
            byte[] whole = Files.readAllBytes(Path.of(backup));
            assertThat(server.run(
                                    "restore",
                                    Files.write(folder.resolve("cut.zip"), Arrays.copyOf(whole, whole.length - 100))
                                            .toString())
                            .status())
                    .isEqualTo(2);
            assertThat(server.run("restore", backup).output()).contains("Restored 3 selections", "is intact");
            Client admin = server.start().admin();
            stored.forEach(result ->
                    assertThat(admin.get("selections/" + result.get("id")).ok()).isEqualTo(result));
            assertThat(admin.ids("selections")).hasSize(3).allMatch(admin::replays);
            assertThat(admin.get("drafts/2/diff").ok().at("/0/change").asText()).isEqualTo("removed");
            assertThat(admin.select(BRIEF).id()).isEqualTo(4);
            assertThat(server.data()).doesNotExist();
        }
    }

    @Test
    void changedShippedRulesArriveAsADraftThatKeepsTheOfficesEdits() {
        try (Server server = conveyor("upgraded").start()) {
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

    @Test
    void theFirstPasswordIsRandomAndShownOnceAndTheRateIsLimited() {
        try (Server server = conveyor("first")
                .with("HOISTWRIGHT_ADMIN_PASSWORD", "")
                .with("HOISTWRIGHT_REQUESTS_PER_MINUTE", "5")
                .start()) {
            Client admin = server.anonymous().as("admin", printedPassword(server));
            server.anonymous().as("admin", "").get("me").expect(401);
            assertThat(admin.send("PATCH", "users/admin", "{'disabled': true}").refused(409))
                    .contains("last admin");
            IntStream.range(0, 4).forEach(request -> admin.get("me").ok());
            assertThat(admin.get("me").expect(429).header("Retry-After")).isNotEmpty();
            server.close();
            assertThat(server.start().log()).doesNotContain("password");
            server.close();
            server.anonymous()
                    .as("admin", printedPassword(server.start("--reset-admin")))
                    .get("me")
                    .ok();
            admin.get("me").expect(401);
        }
    }

    private static String printedPassword(Server server) {
        return Pattern.compile("password (\\w{20})")
                .matcher(server.log())
                .results()
                .findFirst()
                .orElseThrow()
                .group(1);
    }

    @Test
    void tamperingWithTheLogOrWithAResultIsFound() throws SQLException {
        try (Server server = conveyor("tampered").start();
                Connection connection = server.connect();
                Statement statement = connection.createStatement()) {
            IntStream.range(0, 3)
                    .forEach(selection -> server.admin()
                            .select(Briefs.conveyor("'belt_pull': '%d kN'".formatted(2 + selection), ""))
                            .created());
            server.admin().draft();
            String head = server.admin().post("audit/verify").ok().get("head").asText();
            statement.execute(
                    "set session_replication_role = replica; delete from audit_entry where action = 'draft.created'");
            assertThat(server.run("verify-log", "--expect", head).output()).contains("cut short");
            statement.execute(
                    "update selection_result set result = (select result from selection_result where selection_id = 1) where selection_id = 2;"
                            + "update selection set status = 'fail' where id = 3; update audit_entry set actor = 'someone' where id = 2; update release set effective_from = now()");
            Server.Ran ran = server.run("verify-log");
            assertThat(ran.status()).isEqualTo(1);
            assertThat(ran.output())
                    .contains("Record 2 was changed", "selection 2 is not", "selection 3 is not", "release 1 is not")
                    .doesNotContain("selection 1");
        }
    }
}
