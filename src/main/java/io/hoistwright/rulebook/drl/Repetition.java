package io.hoistwright.rulebook.drl;

import io.hoistwright.message.BadInputException;
import io.hoistwright.rulebook.drl.RuleText.Constraint;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * {@code @each("k", "1..8")} or {@code @each("case", "start, stop")}: a rule stands for one copy per value, with
 * <code>{k}</code> in its texts replaced. For a number, <code>{k+1}</code> and <code>{k-1}</code> are replaced too.
 */
final class Repetition {
    private static final int MOST_COPIES = 200;
    private static final Pattern SPAN = Pattern.compile("(\\d{1,3})\\.\\.(\\d{1,3})");
    private static final Pattern WORD = Pattern.compile("\\w{1,60}");

    private Repetition() {}

    static List<RuleText> expand(RuleText rule) {
        List<String> arguments = rule.annotations("each");
        if (arguments.size() % 2 != 0) {
            throw new BadInputException(
                    rule.place(), "Write it as @each(\"k\", \"1..8\"), with a list of values after each name.");
        }
        List<RuleText> copies = List.of(rule);
        for (int i = 0; i < arguments.size(); i += 2) {
            String name = arguments.get(i);
            List<String> values = values(arguments.get(i + 1));
            if (values.isEmpty()
                    || copies.size() * values.size() > MOST_COPIES
                    || !values.stream().allMatch(WORD.asMatchPredicate())) {
                throw new BadInputException(
                        rule.place(),
                        "@each takes words or a span of numbers, and makes from 1 to {0} copies.",
                        MOST_COPIES);
            }
            copies = copies.stream()
                    .flatMap(copy -> values.stream().map(value -> copy(copy, text -> fill(text, name, value))))
                    .toList();
        }
        return copies;
    }

    private static List<String> values(String list) {
        Matcher span = SPAN.matcher(list.strip());
        return span.matches()
                ? IntStream.rangeClosed(Integer.parseInt(span.group(1)), Integer.parseInt(span.group(2)))
                        .mapToObj(Integer::toString)
                        .toList()
                : Stream.of(list.split(",", -1)).map(String::strip).toList();
    }

    private static String fill(String text, String name, String value) {
        String filled = text.replace("{" + name + "}", value);
        if (!value.matches("\\d{1,3}")) {
            return filled;
        }
        int number = Integer.parseInt(value);
        return filled.replace("{" + name + "+1}", Integer.toString(number + 1))
                .replace("{" + name + "-1}", Integer.toString(number - 1));
    }

    private static RuleText copy(RuleText rule, UnaryOperator<String> fill) {
        Map<String, List<String>> annotations = new HashMap<>(rule.annotations());
        annotations.replaceAll((key, texts) -> texts.stream().map(fill).toList());
        List<RuleText.FactPattern> patterns = rule.patterns().stream()
                .map(pattern -> new RuleText.FactPattern(
                        pattern.line(),
                        pattern.quantifier(),
                        pattern.variable(),
                        pattern.type(),
                        pattern.bindings(),
                        pattern.constraints().stream()
                                .map(constraint -> copy(constraint, fill))
                                .toList()))
                .toList();
        List<RuleText.Call> calls = rule.calls().stream()
                .map(call -> new RuleText.Call(
                        call.line(),
                        call.verb(),
                        call.arguments().stream()
                                .map(token -> copy(token, fill))
                                .toList()))
                .toList();
        return new RuleText(rule.name(), rule.place(), Map.copyOf(annotations), patterns, calls);
    }

    private static Constraint copy(Constraint constraint, UnaryOperator<String> fill) {
        if (constraint instanceof RuleText.Junction junction) {
            return new RuleText.Junction(
                    junction.operator(),
                    junction.parts().stream().map(part -> copy(part, fill)).toList());
        }
        RuleText.FieldTest test = (RuleText.FieldTest) constraint;
        return new RuleText.FieldTest(test.field(), test.operator(), copy(test.operand(), fill));
    }

    private static Token copy(Token token, UnaryOperator<String> fill) {
        return new Token(token.kind(), fill.apply(token.text()), token.line());
    }
}
