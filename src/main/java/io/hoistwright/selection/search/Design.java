package io.hoistwright.selection.search;

import io.hoistwright.catalog.PartGroup;
import io.hoistwright.rulebook.InputValue;
import io.hoistwright.selection.sheet.Sheet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * One combination of parts.
 *
 * @param arrangement the values of the automatic inputs
 * @param parts a group of one for each slot that has a part, by position
 */
public record Design(Map<String, InputValue> arrangement, Map<Integer, PartGroup> parts) {
    static Design in(Sheet sheet, Map<String, InputValue> arrangement) {
        Map<Integer, PartGroup> parts = new HashMap<>();
        for (int slot = 0; slot < sheet.calculation().slots().size(); slot++) {
            if (!sheet.isOmitted(slot)) {
                parts.put(slot, sheet.group(slot));
            }
        }
        return new Design(arrangement, parts);
    }

    public void layOut(Sheet sheet) {
        sheet.arrange(arrangement);
        placeParts(sheet);
    }

    /** For a sheet that already has this design's arrangement. */
    public void placeParts(Sheet sheet) {
        for (int slot = 0; slot < sheet.calculation().slots().size(); slot++) {
            PartGroup part = parts.get(slot);
            if (part == null) {
                sheet.omit(slot);
            } else {
                sheet.narrow(slot, part);
            }
        }
    }

    /** The arrangement as a brief would give it. */
    public Map<String, String> inputs() {
        Map<String, String> inputs = new LinkedHashMap<>();
        arrangement.forEach((name, value) -> inputs.put(name, value.text()));
        return inputs;
    }
}
