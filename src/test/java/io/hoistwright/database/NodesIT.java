package io.hoistwright.database;

import static io.hoistwright.testing.Conveyor.BRIEF;
import static io.hoistwright.testing.Conveyor.FACTORS;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.hoistwright.testing.Client;
import io.hoistwright.testing.Server;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Two processes on one PostgreSQL. */
class NodesIT {
    private static final int BRIEFS = 2000;

    @TempDir
    Path folder;

    private Server node(String name, DatabaseAddress database) {
        return Server.conveyor(folder.resolve(name))
                .with("HOISTWRIGHT_DB_URL", database.url())
                .with("HOISTWRIGHT_DB_USER", database.user())
                .with("HOISTWRIGHT_DB_PASSWORD", database.password());
    }

    @Test
    void nodesShareReleasesAndJobsAndOutliveEachOtherAndTheDatabase() throws IOException {
        try (EmbeddedPostgres postgres =
                        EmbeddedPostgres.start(folder.resolve("data")).orElseThrow();
                Server one = node("one", postgres.address()).start();
                Server other = node("other", postgres.address()).start()) {
            shareARelease(one.admin(), other.admin());
            restartTheDatabase(List.of(one, other));
            finishTheJobOfADeadNode(one, other.admin());
        }
    }

    private static void shareARelease(Client one, Client other) {
        JsonNode before = other.select(BRIEF).created();
        assertThat(before.at("/parts/gearmotor/pin").toString()).contains("H2-75");
        one.publish(one.draft(FACTORS, "1.25", "1.6")).created();
        // 640 N·m × 1.6 = 1024 N·m, above the 1000 N·m of H2-75.
        assertThat(other.select(BRIEF).created().at("/parts/gearmotor/pin").toString())
                .isNotEmpty()
                .doesNotContain("H2-75");
        assertThat(one.replays(before.get("id").asLong())).isTrue();
    }

    private void restartTheDatabase(List<Server> nodes) throws IOException {
        PostgresPrograms programs = PostgresPrograms.unpacked();
        String cluster = folder.resolve("data/postgresql").toRealPath().toString();
        programs.run("pg_ctl", "stop", "--wait", "--mode=immediate", "-D", cluster);
        for (Server node : nodes) {
            assertThat(node.admin().select(BRIEF).status()).isEqualTo(503);
            assertThat(node.anonymous().get("/q/health/ready").status()).isEqualTo(503);
            assertThat(node.anonymous().get("/q/health/live").status()).isEqualTo(200);
        }
        // Unlike "start", this keeps the port.
        programs.run(
                "pg_ctl",
                "restart",
                "--wait",
                "-D",
                cluster,
                "-l",
                folder.resolve("restart.log").toString());
        for (Server node : nodes) {
            Server.eventually(() -> node.admin().get("me").status() == 200);
            assertThat(node.admin().ids("selections")).hasSize(2);
        }
    }

    private static void finishTheJobOfADeadNode(Server dying, Client survivor) {
        byte[] table =
                ("belt_pull [kN],belt_speed [m/s]\n" + "4,1.25\n".repeat(BRIEFS)).getBytes(StandardCharsets.UTF_8);
        String job = "jobs/"
                + dying.admin()
                        .upload("batches?rulebook=belt-conveyor&calculation=drive", table)
                        .expect(202)
                        .json()
                        .get("id");
        Server.eventually(() -> survivor.get(job).ok().get("done").asInt() > 0);
        dying.kill();
        Server.eventually(() -> survivor.get(job).ok().get("state").asText().equals("done"));
        assertThat(survivor.get(job.replace("jobs", "batches"))
                        .ok()
                        .get("rows")
                        .valueStream()
                        .map(row -> row.at("/cells/0").asInt())
                        .toList())
                .isEqualTo(IntStream.rangeClosed(2, BRIEFS + 1).boxed().toList());
    }
}
