package io.hoistwright.project;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.hoistwright.batch.Batch;
import io.hoistwright.job.Work;
import io.hoistwright.release.Trees;
import jakarta.inject.Singleton;
import java.util.Optional;
import java.util.function.Function;

/** Runs briefs as a job. Its items are the rows of their table. */
@Singleton
final class BatchWork implements Work {
    static final String KIND = "batch";

    private final Trees trees;
    private final ObjectMapper mapper;

    BatchWork(Trees trees, ObjectMapper mapper) {
        this.trees = trees;
        this.mapper = mapper;
    }

    @Override
    public String kind() {
        return KIND;
    }

    Batch open(Batches.Order order) {
        return new Batch(trees.library(order.release()), order.rulebook(), order.calculation(), order.language());
    }

    @Override
    public Function<JsonNode, Optional<JsonNode>> prepare(JsonNode parameters) {
        Batch batch = open(mapper.convertValue(parameters, Batches.Order.class));
        return item -> Optional.of(mapper.valueToTree(batch.run(mapper.convertValue(item, Batch.Item.class))));
    }
}
