package io.hoistwright.selection.brief;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Collection;

/** Turns a result in JSON back into a brief that fixes its design. */
public final class FinishedBrief {
    /** Fixes in a brief what one stage came to. */
    public interface Fixer {
        /** {@code prefix} goes before the stage's keys in the brief. */
        Brief fix(Brief brief, String prefix, JsonNode stage);
    }

    private FinishedBrief() {}

    /** A stage belongs to the brief whose {@code from} it repeats; the others belong to the briefs that fed it. */
    public static Brief of(JsonNode brief, Collection<JsonNode> stages, Fixer fixer) {
        Brief built = BriefJson.read(brief);
        for (JsonNode stage : stages) {
            String name = stage.path("calculation").asText();
            if (stage.path("brief").path("from").equals(brief.path("from"))) {
                built = fixer.fix(built, name.equals(built.calculation()) ? "" : name + "/", stage);
            }
        }
        return brief.has("from") ? built.fedBy(of(brief.get("from"), stages, fixer)) : built;
    }
}
