package io.hoistwright.benchmark;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.hoistwright.formula.Numbers;
import io.hoistwright.selection.Selector;
import io.hoistwright.selection.brief.Brief;
import io.hoistwright.testing.Releases;
import java.util.List;
import java.util.concurrent.locks.LockSupport;

/** Impact analysis on all cores, against running the same briefs one after another with no server and no database. */
final class ImpactBenchmark {
    private static final int FEW = 1000;
    private static final int MANY = 10_000;

    private ImpactBenchmark() {}

    static void run() {
        List<Brief> briefs = Assignments.all(MANY);
        try (ScratchServer server = new ScratchServer()) {
            String draft = "drafts/" + server.factorDraft();
            store(server, briefs.subList(0, FEW));
            for (int warmUp = 0; warmUp < 3; warmUp++) {
                analyse(server, draft, FEW);
            }
            double few = analyse(server, draft, FEW);
            double heapAtFew = heapAfter(server, draft, few / 2);
            store(server, briefs.subList(FEW, MANY));
            double many = analyse(server, draft, MANY);
            double heapAtMany = heapAfter(server, draft, many / 2);
            Selector selector = new Selector(Releases.SHIPPED);
            briefs.subList(0, 2 * FEW).forEach(selector::select);
            Report.ratio(
                    "impact on 10 000 selections",
                    many,
                    "one after another",
                    Times.of(() -> briefs.forEach(selector::select)),
                    0.7);
            Report.ratio("the same, for each selection", many / MANY, "of 1000", few / FEW, 1.1);
            Report.row(
                    "the same, live heap",
                    Math.round(heapAtMany) + " MB",
                    "of 1000, " + Math.round(heapAtFew) + " MB",
                    Numbers.format(heapAtMany / heapAtFew, 2),
                    "constant",
                    heapAtMany < 1.1 * heapAtFew);
        }
    }

    private static void store(ScratchServer server, List<Brief> briefs) {
        briefs.parallelStream().forEach(brief -> server.admin().select(brief).expect(201));
    }

    private static double analyse(ScratchServer server, String draft, int stored) {
        return Times.of(() -> {
            JsonNode report = server.admin().post(draft + "/impact").ok();
            assertThat(report.get("examined").asInt()).isEqualTo(stored);
            assertThat(report.get("changed")).isNotEmpty();
            Report.remark(
                    "%d of %d selections would change", report.get("changed").size(), stored);
        });
    }

    /** The live heap some way into an analysis. Reading it takes a full collection, so this is not the timed one. */
    private static double heapAfter(ScratchServer server, String draft, double millis) {
        String job = "jobs/"
                + server.admin()
                        .send("POST", draft + "/impact", "", "Prefer", "respond-async")
                        .expect(202)
                        .json()
                        .get("id");
        LockSupport.parkNanos((long) (millis * 1e6));
        double megabytes = server.liveMegabytes();
        server.admin().send("DELETE", job, "").ok();
        return megabytes;
    }
}
