package io.hoistwright.rulebook;

import io.hoistwright.formula.Unit;
import io.hoistwright.message.BadInputException;
import io.hoistwright.message.Place;
import io.hoistwright.message.Spelling;
import io.hoistwright.rulebook.Node.Kind;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/** The nodes of a calculation, by index and by id. It is filled while the calculation is read, and never after. */
public final class Nodes {
    private final List<Node> all = new ArrayList<>();
    private final Map<String, Node> byKey = new HashMap<>();
    private final Labels labels;

    Nodes(Labels labels) {
        this.labels = labels;
    }

    Node add(Kind kind, String id, Unit unit) {
        String key = kind.key(id);
        return put(new Node(all.size(), kind, id, unit, labels.label(key, id), labels.symbol(key), -1, -1));
    }

    /** A list {@code masses} is read as {@code masses.count} and {@code masses.item1}, {@code masses.item2} and so on. */
    void addInput(Input input) {
        Node whole = add(
                input.column().isText() || input.isList() ? Kind.CHOICE_INPUT : Kind.INPUT, input.name(), input.unit());
        if (input.isList()) {
            put(new Node(
                    all.size(),
                    Kind.ITEM,
                    input.name() + ".count",
                    Unit.NONE,
                    whole.label().map(text -> text + ", n"),
                    "n",
                    -1,
                    0));
        }
        IntStream.rangeClosed(1, input.mostItems())
                .forEach(item -> put(new Node(
                        all.size(),
                        Kind.ITEM,
                        input.name() + ".item" + item,
                        input.unit(),
                        whole.label().map(text -> text + ", " + item),
                        whole.symbol() + item,
                        -1,
                        item)));
    }

    void addAttributes(Slot slot) {
        slot.kind().attributes().forEach((name, attribute) -> {
            if (!attribute.column().isText()) {
                String id = slot.name() + "." + name;
                int column = slot.kind().columns().position(name);
                Unit unit = attribute.column().unit();
                put(new Node(
                        all.size(),
                        Kind.ATTRIBUTE,
                        id,
                        unit,
                        attribute.label(),
                        attribute.symbol(),
                        slot.position(),
                        column));
            }
        });
    }

    private Node put(Node node) {
        if (byKey.putIfAbsent(node.kind().key(node.id()), node) != null) {
            throw new BadInputException(
                    "The id {0} is taken by an input or by a part's attribute. Choose another.", node.id());
        }
        all.add(node);
        return node;
    }

    public List<Node> all() {
        return Collections.unmodifiableList(all);
    }

    public Node get(int index) {
        return all.get(index);
    }

    public Optional<Node> find(Kind kind, String id) {
        return Optional.ofNullable(byKey.get(kind.key(id)));
    }

    /** An input, parameter, attribute or derived value. */
    public Optional<Node> findValue(String id) {
        return find(Kind.DERIVED, id).filter(node -> node.isNumber() || node.isInput());
    }

    public Node number(String id) {
        Node node = findValue(id)
                .orElseThrow(() -> new BadInputException(
                        Place.NOWHERE,
                        Spelling.unknown(
                                "The name {0} is not known.",
                                id,
                                all.stream()
                                        .filter(Node::isNumber)
                                        .map(Node::id)
                                        .toList())));
        if (!node.isNumber()) {
            throw new BadInputException(
                    "{0} is a choice or a list, not a number. Match on a choice in the conditions; read a list as {0}.item1.",
                    id);
        }
        return node;
    }
}
