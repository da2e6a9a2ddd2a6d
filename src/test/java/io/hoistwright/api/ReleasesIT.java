package io.hoistwright.api;

import static io.hoistwright.testing.Conveyor.BRIEF;
import static io.hoistwright.testing.Conveyor.FACTORS;
import static io.hoistwright.testing.Conveyor.GEARMOTORS;
import static io.hoistwright.testing.Conveyor.RULES;
import static io.hoistwright.testing.Conveyor.factor;
import static io.hoistwright.testing.Conveyor.gearmotor;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.hoistwright.release.ReleaseArchive;
import io.hoistwright.selection.brief.BriefJson;
import io.hoistwright.selection.validation.Validator;
import io.hoistwright.table.FileTree;
import io.hoistwright.testing.Briefs;
import io.hoistwright.testing.Client;
import io.hoistwright.testing.Releases;
import io.hoistwright.testing.Server;
import io.hoistwright.testing.SharedServer;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class ReleasesIT {
    @RegisterExtension
    final SharedServer shared = new SharedServer();

    private Client admin;

    @BeforeEach
    void signIn() {
        admin = shared.admin();
    }

    private String current(String path) {
        return admin.get("releases/current/files/" + path).expect(200).text();
    }

    @Test
    void aSyntaxErrorIsReportedAtItsLineAndTheOldReleaseKeepsServing() {
        long draft = admin.draft(RULES, "$row, \"factor\");", "$row \"factor\");");
        JsonNode validation = admin.post("drafts/" + draft + "/validate").ok();
        assertThat(validation.get("valid").asBoolean()).isFalse();
        assertThat(validation.at("/problems/0/file").asText()).isEqualTo(RULES);
        assertThat(validation.at("/problems/0/line").asInt()).isEqualTo(7);
        assertThat(admin.publish(draft)
                        .expect(422)
                        .json()
                        .at("/problems/0/line")
                        .asInt())
                .isEqualTo(7);
        admin.post("drafts/" + draft + "/impact").expect(422);
        assertThat(admin.select(BRIEF).created().get("release").asText()).isEqualTo(Releases.CONVEYOR_FILES.hash());
    }

    @Test
    void movedExamplesMustBeAcceptedAndAreThenRecorded() {
        long draft = admin.draft(FACTORS, "1.25", "1.05");
        assertThat(admin.post("drafts/" + draft + "/validate")
                        .ok()
                        .get("valid_if_examples_accepted")
                        .asBoolean())
                .isTrue();
        assertThat(admin.post("drafts/" + draft + "/publish", "{'reason': 'Lighter duty'}")
                        .refused(422))
                .contains("accept_changed_examples");
        assertThat(admin.post("drafts/" + draft + "/publish", "{'accept_changed_examples': true}")
                        .refused(422))
                .startsWith("reason:");
        admin.publish(draft).created();
        // 640 N·m × 1.05 = 672 N·m, which the 700 N·m of H1-75 now gives: 45 kg + 60 kg.
        assertThat(current("rules/belt-conveyor/examples/lightest.json")).contains("H1-75\"", "105 kg", "640 N*m");
        FileTree published = ReleaseArchive.read(
                admin.get("releases/current/export").response().body());
        assertThat(Validator.validate(Releases.of(published)).problems()).isEmpty();
        assertThat(admin.publish(draft).refused(409)).contains("published already");
    }

    @Test
    void theDiffIsByCellForTablesAndByLineForRules() {
        long draft = admin.edit(admin.draft(FACTORS, "1.25", "1.3"), RULES, "§4", "§5");
        JsonNode diff = admin.get("drafts/" + draft + "/diff").ok();
        assertThat(diff.at("/1/cells"))
                .isEqualTo(
                        Briefs.json(
                                "[{'change': 'changed', 'line': 3, 'row': '2.5, 10', 'column': 'factor', 'before': '1.25', 'after': '1.3'}]"));
        assertThat(diff.at("/0/lines")
                        .valueStream()
                        .filter(line -> !line.get("change").asText().equals("same"))
                        .map(line ->
                                line.get("change").asText() + line.get("text").asText()))
                .containsExactly("removed    @source(\"§4\")", "added    @source(\"§5\")");
    }

    @Test
    void draftsOnOtherRowsBothPublishAndOnesOnTheSameCellConflict() {
        long first = admin.draft(FACTORS, "1.25", "1.3");
        long otherRow = admin.draft(FACTORS, "24,1.5", "24,1.6");
        long otherFile = admin.draft(GEARMOTORS, "1900", "1950");
        long sameCell = admin.draft(FACTORS, "1.25", "1.4");
        List.of(first, otherRow, otherFile)
                .forEach(draft -> admin.publish(draft).created());
        assertThat(current(FACTORS)).contains("2.5,10,1.3\n10,24,1.6");
        assertThat(current(GEARMOTORS)).contains("1950");
        assertThat(admin.publish(sameCell).expect(409).json().at("/problems/0").toString())
                .contains("\"line\":3", "column factor", "1.4", "1.3");
        assertThat(admin.post("drafts/" + sameCell + "/validate")
                        .ok()
                        .get("valid")
                        .asBoolean())
                .isFalse();
        admin.post("drafts/" + sameCell + "/rebase").expect(409);
        admin.post("drafts/" + sameCell + "/rebase", "{'keep': 'draft'}").ok();
        admin.publish(sameCell).created();
        assertThat(current(FACTORS)).contains("2.5,10,1.4\n10,24,1.6");
    }

    @Test
    void draftsThatAreEachValidAreRefusedIfTheyAreNotTogether() {
        long one = admin.draft(FACTORS, "10,24,1.5\n", "10,24,1.5\n24,30,2\n");
        long other = admin.draft(FACTORS, "10,24,1.5\n", "10,24,1.5\n24,28,2\n");
        admin.publish(one).created();
        assertThat(admin.publish(other).expect(422).text()).contains("Overlap");
    }

    @Test
    void publishesAtTheSameTimeLoseNoChange() {
        List<Long> drafts = Stream.of("900", "1250", "1300", "1900")
                .map(price -> admin.draft(GEARMOTORS, "," + price + "\n", "," + price + ".5\n"))
                .toList();
        drafts.stream()
                .map(draft ->
                        CompletableFuture.supplyAsync(() -> admin.publish(draft), work -> new Thread(work).start()))
                .toList()
                .forEach(reply -> reply.join().created());
        assertThat(current(GEARMOTORS)).contains(",900.5\n", ",1250.5\n", ",1300.5\n", ",1900.5\n");
    }

    @Test
    void aFileIsWrittenOnlyOverTheVersionThatWasRead() {
        long draft = admin.draft();
        String path = "drafts/" + draft + "/files/" + FACTORS;
        String tag = admin.get(path).header("ETag");
        String next =
                admin.put(draft, FACTORS, "first", "If-Match", tag).expect(204).header("ETag");
        admin.put(draft, FACTORS, "second", "If-Match", tag).expect(412);
        admin.put(draft, FACTORS, "second", "If-None-Match", "*").expect(412);
        admin.send("DELETE", path, "", "If-Match", tag).expect(412);
        assertThat(admin.file(draft, FACTORS)).isEqualTo("first");
        admin.send("DELETE", path, "", "If-Match", next).expect(204);
        admin.get(path).expect(404);
        admin.put(draft, FACTORS, "", "If-None-Match", "*").expect(201);
        assertThat(admin.file(draft, FACTORS)).isEmpty();
    }

    @Test
    void aSecondPersonMustApproveTheVersionThatIsPublished() {
        admin.send("PATCH", "settings", "{'second_approval': true}").ok();
        Client author = shared.user("norm_keeper");
        Client second = shared.user("norm_keeper");
        long draft = author.draft(FACTORS, "1.25", "1.3");
        String approve = "drafts/" + draft + "/approve";
        assertThat(author.publish(draft).refused(409)).contains("second person");
        author.post(approve).expect(409);
        second.post(approve, "{'version': 0}").expect(409);
        second.post(approve).ok();
        author.edit(draft, FACTORS, "1.3", "1.35");
        author.publish(draft).expect(409);
        second.post(approve).ok();
        assertThat(author.publish(draft).created().get("approver"))
                .isEqualTo(second.get("me").ok().get("name"));
        assertThat(author.post("releases/1/rollback", "{'reason': 'Undo'}")
                        .expect(202)
                        .header("Location"))
                .startsWith("/api/v1/drafts/");
        assertThat(factor(author.select(BRIEF).created())).isEqualTo(1.35);
    }

    @Test
    void aRollbackIsANewReleaseAndAnOldOneCanBeNamed() {
        JsonNode raised = admin.publish(admin.draft(FACTORS, "1.25", "1.05")).created();
        JsonNode back = admin.post("releases/1/rollback", "{'reason': 'It was a mistake'}")
                .created();
        assertThat(back.get("hash").asText()).isEqualTo(Releases.CONVEYOR_FILES.hash());
        assertThat(admin.ids("releases"))
                .containsSubsequence(back.get("id").asLong(), raised.get("id").asLong());
        assertThat(gearmotor(admin.select(BRIEF).created())).isEqualTo("H2-75");
        assertThat(gearmotor(
                        admin.select(BRIEF, "'release': " + raised.get("hash")).created()))
                .isEqualTo("H1-75");
        assertThat(gearmotor(
                        admin.select(BRIEF, "'release': " + raised.get("id")).created()))
                .isEqualTo("H1-75");
        assertThat(admin.select(BRIEF, "'release': 'abc'").refused(422)).startsWith("release:");
    }

    private JsonNode schedule(long draft, Instant time) {
        return admin.post(
                        "drafts/" + draft + "/publish",
                        "{'reason': 'A new edition', 'accept_changed_examples': true, 'effective_from': '%s'}"
                                .formatted(time))
                .created();
    }

    @Test
    void aReleaseTakesEffectFromItsDate() {
        JsonNode release =
                schedule(admin.draft(FACTORS, "1.25", "1.3"), Instant.now().plusSeconds(2));
        Server.eventually(() ->
                factor(admin.post("calculations", BriefJson.write(BRIEF).toString())
                                .ok())
                        == 1.3);
        assertThat(Instant.now())
                .isAfter(Instant.parse(release.get("effective_from").asText()));
        assertThat(admin.post("drafts/" + admin.draft() + "/publish", "{'reason': 'x', 'effective_from': '2020-01-01'}")
                        .refused(422))
                .contains("past");
    }

    @Test
    void aScheduledReleaseKeepsWhatIsPublishedBeforeItsDateAndCanBeCalledOff() {
        Instant date = Instant.parse("2999-01-01T00:00:00Z");
        JsonNode scheduled = schedule(admin.draft(FACTORS, "24,1.5", "24,1.9"), date);
        assertThat(current(FACTORS)).contains("24,1.5");
        assertThat(admin.publish(admin.draft(FACTORS, "24,1.5", "24,1.6")).refused(409))
                .contains("scheduled");
        long now = admin.publish(admin.draft(GEARMOTORS, "1900", "1950")).id();
        assertThat(admin.get("releases/" + (now + 1)).ok().get("effective_from").asText())
                .isEqualTo(date.toString());
        assertThat(admin.get("releases/" + (now + 1) + "/files/" + GEARMOTORS).text())
                .contains("1950");
        assertThat(admin.get("releases/" + (now + 1) + "/files/" + FACTORS).text())
                .contains("24,1.9");
        admin.post("releases/" + now + "/call-off", "{'reason': 'Too late'}").expect(409);
        admin.send("PATCH", "settings", "{'second_approval': true}").ok();
        long callOff = admin.post("releases/" + scheduled.get("id") + "/call-off", "{'reason': 'Withdrawn'}")
                .expect(202)
                .json()
                .get("id")
                .asLong();
        admin.send("PATCH", "settings", "{'second_approval': false}").ok();
        JsonNode calledOff = admin.publish(callOff).created();
        assertThat(calledOff.get("effective_from").asText()).isEqualTo(date.toString());
        assertThat(calledOff.get("hash"))
                .isEqualTo(admin.get("releases/" + now).ok().get("hash"));
        JsonNode after = admin.publish(admin.draft(FACTORS, "24,1.5", "24,1.6")).created();
        assertThat(admin.get("releases").ok().at("/0/hash"))
                .as("what takes effect on the date")
                .isEqualTo(after.get("hash"));
    }

    @Test
    void aReleaseGoesOutAndComesBackAsAZip() {
        byte[] exported =
                admin.get("releases/current/export").expect(200).response().body();
        assertThat(admin.get("drafts/" + admin.upload("drafts/import", exported).id() + "/diff")
                        .ok())
                .isEmpty();
        FileTree edited = Releases.replace(ReleaseArchive.read(exported), FACTORS, "1.25", "1.3");
        assertThat(admin.publish(admin.upload("drafts/import?title=From+git", ReleaseArchive.write(edited))
                                .id())
                        .created()
                        .get("hash")
                        .asText())
                .isEqualTo(edited.hash());
        admin.upload("drafts/import", Arrays.copyOf(exported, exported.length / 2))
                .expect(422);
    }
}
