package io.hoistwright.project;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import io.hoistwright.formula.Numbers;
import io.hoistwright.selection.result.CheckResult;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** How two results differ in substance. Wording, such as labels and messages, is not compared. */
public record ResultDiff(
        List<Difference> status,
        List<Difference> inputs,
        List<Difference> parts,
        List<Difference> values,
        List<Difference> checks) {
    /** One thing as it was and as it is, for reading. Null stands for its absence. */
    public record Difference(
            String id,
            String label,
            @Nullable String before,
            @Nullable String after) {}

    public static ResultDiff between(StoredResult before, StoredResult after) {
        return new ResultDiff(
                before.status().equals(after.status())
                        ? List.of()
                        : List.of(new Difference("status", "status", before.status(), after.status())),
                compare(before, after, "inputs", List.of(), JsonNode::asText),
                compare(
                        before,
                        after,
                        "parts",
                        List.of("designation", "pin"),
                        part -> part.path("designation").asText()),
                compare(
                        before,
                        after,
                        "values",
                        List.of("value", "formula"),
                        value -> value.path("shown").asText()),
                compare(
                        before,
                        after,
                        "checks",
                        List.of("verdict", "blocking", "demand", "capacity"),
                        ResultDiff::check));
    }

    private static String check(JsonNode check) {
        JsonNode utilisation = check.path("utilisation");
        return check.path("verdict").asText()
                + (utilisation.isNumber()
                        ? ", " + Numbers.format(CheckResult.Figures.percent(utilisation.asDouble()), 4) + " %"
                        : "");
    }

    private static List<Difference> compare(
            StoredResult before,
            StoredResult after,
            String section,
            List<String> keys,
            Function<JsonNode, String> shown) {
        Map<String, JsonNode> old = before.section(section);
        Map<String, JsonNode> now = after.section(section);
        List<Difference> differences = new ArrayList<>();
        Stream.concat(now.keySet().stream(), old.keySet().stream()).distinct().forEach(id -> {
            JsonNode was = old.get(id);
            JsonNode is = now.get(id);
            if (was == null
                    || is == null
                    || (keys.isEmpty()
                            ? !was.equals(is)
                            : keys.stream().anyMatch(key -> !was.path(key).equals(is.path(key))))) {
                differences.add(new Difference(
                        id,
                        requireNonNull(is == null ? was : is).path("label").asText(id),
                        was == null ? null : shown.apply(was),
                        is == null ? null : shown.apply(is)));
            }
        });
        return differences;
    }

    public boolean hasNone() {
        return Stream.of(status, inputs, parts, values, checks).allMatch(List::isEmpty);
    }
}
