package io.hoistwright.rulebook;

import java.util.BitSet;
import java.util.List;

/** What has to be worked out again when the part in a slot changes. The sets are shared and must not be changed. */
public final class Dependents {
    private final BitSet[] nodes;
    private final int[][] rules;

    Dependents(Nodes all, Graph graph, List<Rule> allRules, List<Slot> slots) {
        this.nodes = new BitSet[slots.size()];
        this.rules = new int[slots.size()][];
        for (Slot slot : slots) {
            BitSet dependent = new BitSet();
            all.all().stream()
                    .filter(node -> (graph.slots(node.index()) & slot.bit()) != 0)
                    .forEach(node -> dependent.set(node.index()));
            nodes[slot.position()] = dependent;
            rules[slot.position()] = allRules.stream()
                    .filter(rule -> (graph.slots(rule) & slot.bit()) != 0)
                    .mapToInt(Rule::index)
                    .toArray();
        }
    }

    public BitSet nodes(int slot) {
        return nodes[slot];
    }

    public int[] rules(int slot) {
        return rules[slot];
    }
}
