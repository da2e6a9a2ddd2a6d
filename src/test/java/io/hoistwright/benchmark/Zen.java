package io.hoistwright.benchmark;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.hoistwright.selection.brief.Json;
import io.hoistwright.selection.result.Result;
import io.hoistwright.testing.Server;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Map;

/** GoRules ZEN, installed from npm and run in Node.js. */
final class Zen {
    private static final String PACKAGE = "@gorules/zen-engine@0.54.0";
    private static final Path FOLDER = Path.of("target", "zen");

    /** ZEN's fractional powers are approximate. */
    private static final double AGREEMENT_PERCENT = 1e-4;

    private Zen() {}

    /** The median time in which its engine works out the same design. Fails unless it gives the same numbers. */
    static double millis(Result result) {
        ZenGraph graph = new ZenGraph(result);
        ObjectNode decision = JsonNodeFactory.instance.objectNode().put("seconds", 4);
        decision.setAll(Map.of("graph", graph.graph(), "context", graph.context()));
        Server.unchecked(() -> {
            Files.writeString(Files.createDirectories(FOLDER).resolve("decision.json"), Json.pretty(decision));
            return Files.copy(
                    Path.of("src/test/resources/benchmark/zen.mjs"),
                    FOLDER.resolve("zen.mjs"),
                    StandardCopyOption.REPLACE_EXISTING);
        });
        Programs.run(FOLDER, "npm", "install", "--prefix", ".", "--no-package-lock", "--no-audit", "--silent", PACKAGE);
        JsonNode answer = Json.parseOwn(Programs.run(FOLDER, "node", "zen.mjs"));
        assertThat(answer.get("traced").asInt())
                .isEqualTo(graph.graph().get("nodes").size());
        assertThat(graph.expected()).hasSizeGreaterThan(100);
        graph.expected()
                .forEach((key, figure) -> assertThat(
                                answer.get("result").path(key).asDouble(Double.NaN))
                        .as(key)
                        .isCloseTo(figure, withinPercentage(AGREEMENT_PERCENT)));
        Report.remark(
                "ZEN agrees on all %d values and checks, in a graph of %d nodes",
                graph.expected().size(), graph.graph().get("nodes").size());
        Report.remark(
                "ZEN's whole call from Node.js takes %s",
                Report.time(answer.get("call").asDouble()));
        return answer.get("engine").asDouble();
    }
}
