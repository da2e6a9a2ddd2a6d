package io.hoistwright.selection.search;

import io.hoistwright.formula.Numbers;
import io.hoistwright.rulebook.Input;
import io.hoistwright.rulebook.InputValue;
import io.hoistwright.rulebook.Node;
import io.hoistwright.selection.sheet.Sheet;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Every combination of the automatic inputs, from the simplest on. */
final class Arrangements {
    private Arrangements() {}

    static List<Map<String, InputValue>> of(Sheet sheet) {
        List<Map<String, InputValue>> arrangements = List.of(Map.of());
        for (Input input : sheet.request().auto()) {
            List<InputValue> options = inOrder(sheet, input);
            arrangements = arrangements.stream()
                    .flatMap(earlier -> options.stream().map(option -> with(earlier, input.name(), option)))
                    .toList();
        }
        return arrangements;
    }

    private static Map<String, InputValue> with(Map<String, InputValue> earlier, String name, InputValue option) {
        Map<String, InputValue> arrangement = new LinkedHashMap<>(earlier);
        arrangement.put(name, option);
        return arrangement;
    }

    /** As the manifest lists them, or, if a rule prefers a figure, the nearest to it first and the higher on a tie. */
    private static List<InputValue> inOrder(Sheet sheet, Input input) {
        Optional<Node> preference = sheet.calculation().nodes().find(Node.Kind.PREFERENCE, input.name());
        if (preference.isEmpty()) {
            return input.options();
        }
        double preferred = sheet.value(preference.get().index());
        return input.options().stream()
                .sorted(Comparator.comparingDouble(
                                (InputValue option) -> Numbers.clean(Math.abs(option.number() - preferred)))
                        .thenComparingDouble(option -> -option.number()))
                .toList();
    }
}
