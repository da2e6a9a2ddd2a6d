package io.hoistwright.server;

import static io.hoistwright.testing.Conveyor.BRIEF;
import static io.hoistwright.testing.Conveyor.FACTORS;
import static io.hoistwright.testing.Conveyor.GEARMOTORS;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.hoistwright.release.ReleaseArchive;
import io.hoistwright.table.FileTree;
import io.hoistwright.testing.Client;
import io.hoistwright.testing.Releases;
import io.hoistwright.testing.Server;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What must hold after {@code kill -9}. */
class CrashIT {
    @TempDir
    Path folder;

    @Test
    void aKillAmidSelectionsAndPublishesLosesNothingThatWasAcknowledged() {
        Map<Long, JsonNode> selections = new ConcurrentHashMap<>();
        Map<Long, JsonNode> releases = new ConcurrentHashMap<>();
        try (Server server = Server.conveyor(folder.resolve("killed")).start()) {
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
}
