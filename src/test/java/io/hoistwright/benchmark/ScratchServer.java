package io.hoistwright.benchmark;

import static org.assertj.core.api.Assertions.assertThat;

import io.hoistwright.selection.brief.Brief;
import io.hoistwright.selection.brief.BriefJson;
import io.hoistwright.testing.Briefs;
import io.hoistwright.testing.Client;
import io.hoistwright.testing.Server;
import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.commons.io.FileUtils;

/** The server as the launcher starts it, with an empty database and an empty cache of compiled rules. */
final class ScratchServer implements AutoCloseable {
    private static final String FACTORS = "rules/dnipro-2018/tables/rope_safety_factor.csv";

    private final Path folder = Server.unchecked(() -> Files.createTempDirectory("hoistwright"));
    private final Server server = Server.launched(folder)
            .with("HOISTWRIGHT_CACHE", folder.resolve("cache").toString())
            .start();
    private final Client admin = server.admin();
    private int edits;

    ScratchServer() {
        // Returns once the server has compiled every rulebook.
        for (Brief brief : Briefs.ofExamples()) {
            admin.post("calculations", BriefJson.write(brief).toString().replace("'", "\\u0027"))
                    .ok();
        }
    }

    Client admin() {
        return admin;
    }

    /** A draft with one change that no earlier draft had. {@code replacement} takes a serial number. */
    long draft(String path, String pattern, String replacement) {
        long draft = admin.draft();
        String text = admin.file(draft, path);
        String edited = text.replaceFirst(pattern, replacement.formatted(++edits));
        assertThat(edited).isNotEqualTo(text);
        admin.put(draft, path, edited).expect(204);
        return draft;
    }

    /** Raises the rope factor of load class L2 by a tenth, which moves some designs. */
    long factorDraft() {
        return draft(FACTORS, "L2,[\\d.]+", "L2,6.%04d");
    }

    long storedSelections() {
        return Long.parseLong(admin.get("selections?limit=1").expect(200).header("X-Total-Count"));
    }

    /** After a full collection. */
    double liveMegabytes() {
        Programs.run(
                folder,
                Path.of(System.getProperty("java.home"), "bin", "jcmd").toString(),
                Long.toString(server.pid()),
                "GC.run");
        return metric("jvm_gc_live_data_size_bytes") / (1 << 20);
    }

    /** The sum of the series whose name and labels begin so. */
    double metric(String start) {
        return admin.get("/q/metrics")
                .expect(200)
                .text()
                .lines()
                .filter(line -> line.startsWith(start))
                .mapToDouble(line -> Double.parseDouble(line.substring(line.lastIndexOf(' ') + 1)))
                .sum();
    }

    @Override
    public void close() {
        server.close();
        assertThat(server.log()).doesNotContain("ERROR");
        FileUtils.deleteQuietly(folder.toFile());
    }
}
