package io.hoistwright.job;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Optional;
import java.util.function.Function;

/** A kind of long job. Its items are independent, so any node may take any of them. */
public interface Work {
    String kind();

    /** Makes what works on a job's items: it gives what there is to report about one, if anything. */
    Function<JsonNode, Optional<JsonNode>> prepare(JsonNode parameters);
}
