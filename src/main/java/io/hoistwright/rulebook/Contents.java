package io.hoistwright.rulebook;

import io.hoistwright.message.BadInputException;
import io.hoistwright.message.Label;
import io.hoistwright.message.Problems;
import io.hoistwright.table.FileTree;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * What a rulebook offers, read from its manifest and labels alone, so that a menu needs no rule to be read.
 *
 * @param calculations the label of each calculation and sequence
 * @param ancestors the rulebooks that it extends, the nearest last
 */
public record Contents(
        String name, Label title, Map<String, Label> calculations, Map<String, Label> inputs, List<String> ancestors) {
    /** A rulebook whose manifest is unreadable offers nothing. */
    public static Contents read(FileTree files, String name) {
        try {
            Lineage lineage = Lineage.read(files, name);
            Labels labels = new Labels(files, lineage, new Problems());
            Map<String, Label> calculations = new LinkedHashMap<>();
            lineage.manifest()
                    .entries("calculations")
                    .keySet()
                    .forEach(calculation -> calculations.put(
                            calculation,
                            new Labels(files, lineage.including(files, calculation), new Problems())
                                    .label("calculation:" + calculation, calculation)));
            Map<String, Label> inputs = new LinkedHashMap<>();
            lineage.manifest()
                    .entries("inputs")
                    .keySet()
                    .forEach(input -> inputs.put(input, labels.label(input, input)));
            boolean hasOwnTitle = labels.place("rulebook")
                    .filter(place -> Lineage.rulebookOf(place).equals(name))
                    .isPresent();
            return new Contents(
                    name,
                    hasOwnTitle ? labels.label("rulebook", name) : Label.of(name),
                    Collections.unmodifiableMap(calculations),
                    Collections.unmodifiableMap(inputs),
                    lineage.ancestry().subList(0, lineage.ancestry().size() - 1));
        } catch (BadInputException e) {
            return new Contents(name, Label.of(name), Map.of(), Map.of(), List.of());
        }
    }
}
