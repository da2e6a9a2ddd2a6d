package io.hoistwright.rulebook;

import static java.util.Objects.requireNonNull;

import io.hoistwright.message.Label;
import io.hoistwright.rulebook.match.RuleProgram;
import java.util.Comparator;
import java.util.List;
import java.util.Map;

/** One thing that a rulebook designs: its inputs, slots and rules, linked and checked. */
public final class Calculation {
    /**
     * What the manifest says about running it.
     *
     * @param atLeastOneOf groups of inputs of which a brief must give one
     * @param auto the inputs that may be {@code auto}; the first is the last to be changed
     * @param objectives the values that the search can minimise, by name; the first is the default
     * @param summary the values worth showing beside the parts
     * @param feeds the inputs that another calculation can supply, by that calculation's name
     */
    public record Settings(
            List<List<String>> atLeastOneOf,
            List<String> auto,
            Map<String, Node> objectives,
            List<Node> summary,
            List<RemedyPlan> remedies,
            Map<String, List<Feed>> feeds) {}

    private final String rulebook;
    private final String name;
    private final Vocabulary.Scope scope;
    private final List<Rule> rules;
    private final Graph graph;
    private final Settings settings;
    private final List<Check> checks;
    private final List<Node> slotNodes;
    private final Dependents dependents;

    Calculation(
            String rulebook, String name, Vocabulary.Scope scope, List<Rule> rules, Graph graph, Settings settings) {
        this.rulebook = rulebook;
        this.name = name;
        this.scope = scope;
        this.rules = rules;
        this.graph = graph;
        this.settings = settings;
        this.checks = scope.nodes().all().stream()
                .filter(node -> node.kind() == Node.Kind.CHECK)
                .map(node -> Check.of(node, graph, scope.slots()))
                .sorted(Comparator.comparingInt(Check::lastSlot))
                .toList();
        this.slotNodes = scope.slots().stream()
                .map(slot -> scope.nodes().find(Node.Kind.SLOT, slot.name()).orElseThrow())
                .toList();
        this.dependents = new Dependents(scope.nodes(), graph, rules, scope.slots());
    }

    public String rulebook() {
        return rulebook;
    }

    public String name() {
        return name;
    }

    public Label label() {
        return scope.norms().labels().label("calculation:" + name, name);
    }

    /** The title of the source of each rulebook that it builds on. */
    public Map<String, String> sources() {
        return scope.norms().lineage().sources();
    }

    public Map<String, Input> inputs() {
        return scope.inputs();
    }

    public Input input(String input) {
        return scope.input(input);
    }

    public Parameter parameter(String id) {
        return requireNonNull(scope.norms().parameters().get(id));
    }

    public Limits limits(Node value) {
        return scope.norms().lineage().limits(value.id(), value.unit());
    }

    public List<Slot> slots() {
        return scope.slots();
    }

    public Slot slot(String slot) {
        return scope.slot(slot);
    }

    /** The node whose statements say how a slot is filled. */
    public Node slotNode(Slot slot) {
        return slotNodes.get(slot.position());
    }

    /** Whether a value is an attribute that no part for its slot has a figure for. */
    public boolean isInNoCatalog(Node value) {
        return value.kind() == Node.Kind.ATTRIBUTE
                && slots().get(value.slot()).parts().all().range(value.column()).isMissing();
    }

    public Nodes nodes() {
        return scope.nodes();
    }

    public List<Rule> rules() {
        return rules;
    }

    public Graph graph() {
        return graph;
    }

    public Dependents dependents() {
        return dependents;
    }

    public Settings settings() {
        return settings;
    }

    /** In the order in which they can be decided. */
    public List<Check> checks() {
        return checks;
    }

    RuleProgram program() {
        return new RuleProgram(
                scope.types().used(),
                rules.stream()
                        .map(rule -> new RuleProgram.Source(
                                rule.place(),
                                rule.conditions().drl(),
                                rule.conditions().namedFacts().size()))
                        .toList());
    }
}
