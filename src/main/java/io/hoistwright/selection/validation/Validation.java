package io.hoistwright.selection.validation;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.hoistwright.message.Problem;
import java.util.List;

/**
 * What validating a release found.
 *
 * @param problems faults that make it unfit for use
 * @param warnings things that deserve a look, such as a rule that no worked example fires
 */
public record Validation(
        List<Problem> problems, List<Problem> warnings, int rulebooks, int rules, int parts, int examples) {
    public boolean isValid() {
        return problems.isEmpty();
    }

    public ObjectNode toJson() {
        ObjectNode json = JsonNodeFactory.instance.objectNode().put("valid", isValid());
        write(problems, json.putArray("problems"));
        write(warnings, json.putArray("warnings"));
        return json;
    }

    private static void write(List<Problem> findings, ArrayNode array) {
        findings.forEach(finding -> array.addObject()
                .put("file", finding.place().file())
                .put("line", finding.place().line())
                .put("in", finding.place().part())
                .put("message", finding.message().text()));
    }
}
