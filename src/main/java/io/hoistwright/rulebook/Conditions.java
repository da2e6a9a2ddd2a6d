package io.hoistwright.rulebook;

import io.hoistwright.rulebook.match.FactType;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * What a rule's conditions look at.
 *
 * @param onGiven whether it matches the brief as it was typed, before anything is assumed
 * @param watchedValues the values that must be facts before it can fire
 * @param watchedSlots the slots whose parts must be facts before it can fire
 * @param inspected the inputs, attributes and values that it looks at
 * @param neededCells the slot and column of each attribute that it cannot do without
 * @param neededInputs the optional inputs that it cannot do without
 * @param namedFacts the type of each fact that it gives a name, in order
 * @param combinations how many combinations of rows it could match
 * @param drl the conditions as Drools is given them
 */
public record Conditions(
        boolean onGiven,
        List<Node> watchedValues,
        long watchedSlots,
        List<Node> inspected,
        List<SlotColumn> neededCells,
        List<String> neededInputs,
        List<NormTable> tables,
        boolean matchesCatalog,
        Map<String, FactType> namedFacts,
        Cases cases,
        double combinations,
        String drl) {

    /** A column of the part in a slot. */
    public record SlotColumn(Slot slot, String column) {}

    /** Whether the brief's inputs alone keep the rule from firing. {@code input} gives a number, a choice, or null if absent. */
    public boolean isExcludedBy(Function<String, @Nullable Object> input) {
        return cases.excludes(input);
    }
}
