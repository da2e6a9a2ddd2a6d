package io.hoistwright.benchmark;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.hoistwright.formula.Comparison;
import io.hoistwright.formula.Expression;
import io.hoistwright.formula.FormulaParser;
import io.hoistwright.formula.Numbers;
import io.hoistwright.formula.Operator;
import io.hoistwright.rulebook.Calculation;
import io.hoistwright.rulebook.Node;
import io.hoistwright.rulebook.NormTable;
import io.hoistwright.rulebook.Statement;
import io.hoistwright.selection.result.CheckResult;
import io.hoistwright.selection.result.Result;
import io.hoistwright.selection.result.TracedValue;
import io.hoistwright.selection.result.Verdict;
import io.hoistwright.table.Range;
import io.hoistwright.table.Row;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/**
 * One result's formulas, table look-ups and checks as a ZEN decision graph. Where there is a choice it favours ZEN: the
 * graph holds only the rules that apply, parameters are constants, catalog figures are given, and the nodes are few.
 */
final class ZenGraph {
    private final Result result;
    private final Calculation calculation;
    private final ZenFormulas formulas;
    private final ObjectNode graph = JsonNodeFactory.instance.objectNode();
    private final ObjectNode context = graph.objectNode();
    private final Map<String, Double> expected = new LinkedHashMap<>();

    /** Each table look-up starts a new stage, since a formula node cannot hold one. */
    private final Map<String, Integer> stages = new HashMap<>();

    ZenGraph(Result result) {
        this.result = result;
        this.calculation = result.request().calculation();
        this.formulas = new ZenFormulas(result.trace());
        result.trace().inputs().forEach(context::put);
        List<TracedValue> known = result.trace().values().values().stream()
                .filter(value -> !value.isMissing() && value.basis() != TracedValue.Basis.PARAMETER)
                .toList();
        known.forEach(this::place);
        List<String> sources = List.of(node("inputNode", graph.objectNode(), List.of()));
        int last = Collections.max(stages.values());
        for (int stage = 0; stage <= last; stage++) {
            sources = addStage(known, stage, stage == last, sources);
        }
        node("outputNode", graph.objectNode(), sources);
    }

    JsonNode graph() {
        return graph;
    }

    JsonNode context() {
        return context;
    }

    /** What Hoistwright gave, by ZEN's keys: every computed value, and the utilisation of every check. */
    Map<String, Double> expected() {
        return expected;
    }

    private void place(TracedValue value) {
        String id = value.node().id();
        if (value.basis() == TracedValue.Basis.TABLE || value.basis() == TracedValue.Basis.FORMULA) {
            int after = value.from().stream()
                    .mapToInt(source -> stages.getOrDefault(source, 0))
                    .max()
                    .orElse(0);
            boolean readsNoResult = value.from().stream().noneMatch(stages::containsKey);
            stages.put(id, value.basis() == TracedValue.Basis.FORMULA || readsNoResult ? after : after + 1);
            expected.put(ZenFormulas.key(id), value.value());
        } else {
            context.put(ZenFormulas.key(id), Numbers.clean(value.value()));
        }
    }

    private List<String> addStage(List<TracedValue> values, int stage, boolean isLast, List<String> sources) {
        List<String> before = new ArrayList<>(sources);
        ObjectNode content = graph.objectNode().put("passThrough", true);
        ArrayNode expressions = content.putArray("expressions");
        Set<String> local = new HashSet<>();
        for (TracedValue value : values) {
            String id = value.node().id();
            if (stages.getOrDefault(id, -1) == stage && value.basis() == TracedValue.Basis.TABLE) {
                before.add(node("decisionTableNode", table(value), sources));
            } else if (stages.getOrDefault(id, -1) == stage) {
                Expression formula = FormulaParser.expression(value.formula(), name -> 0);
                addExpression(expressions, ZenFormulas.key(id), formulas.write(formula, local::contains));
                local.add(id);
            }
        }
        for (CheckResult check : result.trace().checks().values()) {
            if (isLast && check.verdict() != Verdict.UNKNOWN) {
                Comparison comparison = FormulaParser.comparison(check.formula(), name -> 0);
                String key = "check_" + ZenFormulas.key(check.id());
                addExpression(
                        expressions,
                        key,
                        formulas.write(
                                new Expression.Binary(comparison.demand(), Operator.OVER, comparison.capacity()),
                                local::contains));
                expected.put(key, check.figures().utilisation());
            }
        }
        return List.of(node("expressionNode", content, before));
    }

    private static void addExpression(ArrayNode expressions, String key, String text) {
        expressions.addObject().put("id", key).put("key", key).put("value", text);
    }

    private ObjectNode table(TracedValue value) {
        Statement statement = Stream.of(calculation.graph().givers(value.node().index()))
                .filter(giver -> giver.rule().name().equals(value.citation().rule()))
                .findFirst()
                .orElseThrow();
        Statement.Cell cell = (Statement.Cell) statement.content();
        ObjectNode content = graph.objectNode().put("hitPolicy", "first");
        content.putArray("outputs")
                .addObject()
                .put("id", "out")
                .put("name", "out")
                .put("field", ZenFormulas.key(value.node().id()));
        for (String key : cell.table().key()) {
            List<Node> watched = statement.rule().conditions().watchedValues();
            String field = context.has(key) || watched.isEmpty()
                    ? key
                    : ZenFormulas.key(watched.get(0).id());
            if (field.equals(key) && !context.has(key)) {
                // Hoistwright finds this key in a second table.
                context.put(key, value.row().text(key));
            }
            content.withArrayProperty("inputs")
                    .addObject()
                    .put("id", key)
                    .put("name", key)
                    .put("field", field);
        }
        for (Row row : cell.table().rows()) {
            ObjectNode rule = content.withArrayProperty("rules")
                    .addObject()
                    .put("_id", "line" + row.place().line());
            cell.table().key().forEach(key -> rule.put(key, test(cell.table(), row, key)));
            rule.put("out", ZenFormulas.number(row.number(cell.column())));
        }
        return content;
    }

    private static String test(NormTable table, Row row, String key) {
        if (!table.ranges().containsKey(key)) {
            return table.columns().get(key).isText() ? '"' + row.text(key) + '"' : Numbers.format(row.number(key), 12);
        }
        Range range = Range.of(row, key);
        return (range.includesLow() ? "[" : "(")
                + Numbers.format(Math.max(range.low(), -1e12), 12)
                + ".."
                + Numbers.format(Math.min(range.high(), 1e12), 12)
                + (range.includesHigh() ? "]" : ")");
    }

    private String node(String type, ObjectNode content, List<String> sources) {
        ArrayNode nodes = graph.withArrayProperty("nodes");
        String id = "node" + nodes.size();
        nodes.addObject().put("id", id).put("name", id).put("type", type).set("content", content);
        sources.forEach(source -> graph.withArrayProperty("edges")
                .addObject()
                .put("id", source + id)
                .put("sourceId", source)
                .put("targetId", id));
        return id;
    }
}
