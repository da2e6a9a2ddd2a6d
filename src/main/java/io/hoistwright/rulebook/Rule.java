package io.hoistwright.rulebook;

import io.hoistwright.message.Label;
import io.hoistwright.message.Message;
import io.hoistwright.message.Place;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A rule, with its names looked up.
 *
 * @param generation how many rulebooks stand above the rule's own
 * @param origin {@code standard}, {@code maker} or {@code office}
 * @param departure how it differs from its source, if it does
 * @param overrides the ids for which it wins over a rule or parameter of an ancestor
 */
public record Rule(
        int index,
        String name,
        Place place,
        int generation,
        String source,
        String origin,
        @Nullable Label departure,
        Set<String> overrides,
        Conditions conditions) {

    public String rulebook() {
        return Lineage.rulebookOf(place);
    }

    /** Its name and place, for a message. */
    public String cited() {
        return Message.quote(name) + " (" + place.fileAndLine() + ")";
    }
}
