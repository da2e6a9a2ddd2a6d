package io.hoistwright.project.impact;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import io.hoistwright.job.Work;
import io.hoistwright.project.Selections;
import io.hoistwright.release.Trees;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.Optional;
import java.util.function.Function;

/** Examines stored selections as a job. Its items are their ids. */
@Singleton
final class ImpactWork implements Work {
    static final String KIND = "impact";

    private final Trees trees;
    private final Selections selections;
    private final ObjectMapper mapper;
    private final Cache<JsonNode, Examiner> examiners = Caffeine.newBuilder()
            .maximumSize(2)
            .softValues()
            .expireAfterAccess(Duration.ofMinutes(1))
            .build();

    ImpactWork(Trees trees, Selections selections, ObjectMapper mapper) {
        this.trees = trees;
        this.selections = selections;
        this.mapper = mapper;
    }

    @Override
    public String kind() {
        return KIND;
    }

    @Override
    public Function<JsonNode, Optional<JsonNode>> prepare(JsonNode parameters) {
        Examiner examiner = examiners.get(
                parameters,
                absent -> new Examiner(
                        trees.library(parameters.path("current").asText()),
                        trees.library(parameters.path("draft").asText()),
                        trees::files,
                        trees::open));
        return id -> examiner.examine(selections.open(id.asLong())).map(mapper::valueToTree);
    }
}
