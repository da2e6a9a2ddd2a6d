package io.hoistwright.rulebook;

import io.hoistwright.message.BadInputException;
import io.hoistwright.message.Label;
import io.hoistwright.message.Problems;
import io.hoistwright.table.FileTree;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * What a rulebook offers, read from its manifest and labels alone, so that a menu needs no rule to be read.
 *
 * @param calculations the label of each calculation and sequence
 */
public record Contents(String name, Label title, Map<String, Label> calculations) {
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
            boolean hasOwnTitle = labels.place("rulebook")
                    .filter(place -> Lineage.rulebookOf(place).equals(name))
                    .isPresent();
            return new Contents(
                    name,
                    hasOwnTitle ? labels.label("rulebook", name) : Label.of(name),
                    Collections.unmodifiableMap(calculations));
        } catch (BadInputException e) {
            return new Contents(name, Label.of(name), Map.of());
        }
    }
}
