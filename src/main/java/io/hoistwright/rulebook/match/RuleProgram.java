package io.hoistwright.rulebook.match;

import io.hoistwright.message.Place;
import io.hoistwright.table.Row;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * What Drools compiles for a calculation: fact classes, and rules whose consequences only report that they fired.
 * Formulas are not part of it, so editing one needs no compilation.
 *
 * @param types each fact type, with the rows that are facts in every session
 */
public record RuleProgram(Map<FactType, List<Row>> types, List<Source> rules) {
    static final String PACKAGE = "hoistwright.generated";
    static final String GLOBAL = "firings";

    /** One rule: where it is written, its conditions, and how many facts it names. */
    public record Source(Place place, String conditions, int namedFacts) {}

    public static String factVariable(int position) {
        return "$fact" + position;
    }

    /** A number or a text, as a condition must write it to match a fact's cell. */
    public static String literal(Object value) {
        if (value instanceof Double number) {
            String digits = BigDecimal.valueOf(number).toPlainString();
            return digits.contains(".") ? digits : digits + ".0";
        }
        return '"' + Fact.escape(value.toString()) + '"';
    }

    /** The source files, by their paths in a Drools project. */
    SortedMap<String, String> files() {
        String folder = PACKAGE.replace('.', '/') + "/";
        SortedMap<String, String> files = new TreeMap<>();
        types.keySet()
                .forEach(type -> files.put("src/main/java/" + folder + type.className() + ".java", javaClass(type)));
        files.put("src/main/resources/" + folder + "rules.drl", drl());
        return files;
    }

    private static String javaClass(FactType type) {
        StringBuilder getters = new StringBuilder();
        for (int position = 0; position < type.fields().size(); position++) {
            FactType.Field field = type.fields().get(position);
            String getter = "get" + Character.toUpperCase(field.property().charAt(0))
                    + field.property().substring(1);
            getters.append("public " + field.javaType() + " " + getter + "() { return (" + field.javaType()
                    + ") cellAt(" + position + "); }\n");
        }
        return """
                package %1$s;
                public final class %2$s extends %3$s {
                public %2$s(Object[] cells, %4$s row) { super(cells, row); }
                %5$s}
                """.formatted(PACKAGE, type.className(), Fact.class.getName(), Row.class.getName(), getters);
    }

    private String drl() {
        StringBuilder drl =
                new StringBuilder("package " + PACKAGE + ";\nglobal " + Firings.class.getName() + " " + GLOBAL + ";\n");
        for (int index = 0; index < rules.size(); index++) {
            Source rule = rules.get(index);
            String facts = IntStream.range(0, rule.namedFacts)
                    .mapToObj(i -> ", " + factVariable(i))
                    .collect(Collectors.joining());
            drl.append("rule \"r" + index + "\" when\n" + rule.conditions + "\nthen " + GLOBAL + ".fired(" + index
                    + facts + "); end\n");
        }
        return drl.toString();
    }
}
