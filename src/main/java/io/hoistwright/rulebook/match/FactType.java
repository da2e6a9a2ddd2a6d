package io.hoistwright.rulebook.match;

import io.hoistwright.table.Column;
import io.hoistwright.table.Range;
import io.hoistwright.table.Row;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A kind of fact that rules match on. A Java class is generated for each.
 *
 * @param subject the slot, table or part kind behind it; otherwise empty
 */
public record FactType(String name, Source source, String subject, List<Field> fields) {
    /** Where facts of a type come from. */
    public enum Source {
        GIVEN,
        BRIEF,
        VALUE,
        CHOSEN,
        TABLE,
        CATALOG
    }

    /** A column as rules see it: {@code load_class} is {@code loadClass}. */
    public record Field(Column column, boolean isRange) {
        public static Field of(Column column) {
            return new Field(column, false);
        }

        public static String nameOf(String column) {
            return column.charAt(0) + typeName(column).substring(1);
        }

        public String name() {
            return nameOf(column.name());
        }

        /** Its name in generated code, with a prefix so that no column can be a keyword. */
        public String property() {
            return "cell_" + column.name();
        }

        String javaType() {
            return isRange ? Range.class.getName() : column.isText() ? "String" : "Double";
        }

        @Nullable
        Object read(Row row) {
            if (isRange) {
                return Range.of(row, column.name());
            }
            return column.isText() ? Fact.cell(row.text(column.name())) : Fact.cell(row.number(column.name()));
        }
    }

    /** {@code service_factor} is {@code ServiceFactor}. */
    public static String typeName(String snakeCase) {
        return Stream.of(snakeCase.split("_", -1))
                .filter(word -> !word.isEmpty())
                .map(word -> Character.toUpperCase(word.charAt(0)) + word.substring(1))
                .collect(Collectors.joining());
    }

    public String className() {
        return name + "Fact";
    }
}
