package io.hoistwright.release;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.hoistwright.message.Problem;
import io.hoistwright.selection.validation.Validation;
import io.hoistwright.table.FileTree;
import java.util.List;

/**
 * Whether a draft could be published now.
 *
 * @param conflicts with the release in force
 * @param files what would be published; with conflicts, the draft's side of each
 */
public record DraftCheck(Validation validation, List<Problem> conflicts, Release against, FileTree files) {
    public boolean isValid() {
        return validation.isValid() && conflicts.isEmpty();
    }

    public ObjectNode toJson() {
        ObjectNode json = validation.toJson().put("valid", isValid());
        json.put("valid_if_examples_accepted", validation.isValidButForExamples() && conflicts.isEmpty());
        validation.movedExamples().keySet().forEach(json.putArray("changed_examples")::add);
        Validation.write(conflicts, json.putArray("conflicts"));
        Validation.write(conflicts, json.withArrayProperty("problems"));
        return json;
    }
}
