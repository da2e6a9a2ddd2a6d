package io.hoistwright.selection.brief;

import java.util.LinkedHashMap;
import java.util.Map;

/**
 * What a designer asks for, as it was written.
 *
 * @param pins for each pinned slot, the attributes that its part must have
 * @param set values that replace the rulebook's, by id
 * @param objective empty for the calculation's default
 */
public record Brief(
        String title,
        String rulebook,
        String calculation,
        Map<String, String> inputs,
        Map<String, Map<String, String>> pins,
        Map<String, String> set,
        String objective) {

    public Brief withInputs(Map<String, String> changes) {
        Map<String, String> merged = new LinkedHashMap<>(inputs);
        merged.putAll(changes);
        return new Brief(title, rulebook, calculation, merged, pins, set, objective);
    }

    public Brief withPin(String slot, Map<String, String> attributes) {
        Map<String, Map<String, String>> merged = new LinkedHashMap<>(pins);
        merged.put(slot, attributes);
        return new Brief(title, rulebook, calculation, inputs, merged, set, objective);
    }

    /** The same brief with nothing pinned or set. */
    public Brief unconstrained() {
        return new Brief(title, rulebook, calculation, inputs, Map.of(), Map.of(), objective);
    }
}
