package io.hoistwright.table.read;

import io.hoistwright.formula.Quantity;
import io.hoistwright.formula.Unit;
import io.hoistwright.message.BadInputException;
import io.hoistwright.message.Place;
import io.hoistwright.message.Spelling;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * What the user says that a column is: {@code name [unit]; other: value}.
 *
 * @param field null to leave the column out
 */
record Mapping(@Nullable Field field, String unit, List<Source.Given> given) {
    private static final Pattern NAME_AND_UNIT = Pattern.compile("([^\\[\\]]*+)(?:\\[([^\\[\\]]*+)])?");

    static Mapping parse(String text, Target target) {
        if (text.isBlank()) {
            return new Mapping(null, "", List.of());
        }
        String[] clauses = text.split(";", -1);
        Matcher parts = NAME_AND_UNIT.matcher(clauses[0].strip());
        if (!parts.matches()) {
            throw new BadInputException("Write a name and its unit like \"diameter [mm]\".");
        }
        Field field = field(parts.group(1), target);
        String unit = parts.group(2) == null ? "" : parts.group(2).strip();
        Unit parsed = UnitText.parse(unit);
        if (!unit.isEmpty() && !field.column().isText()) {
            field.column().unit().accept(parsed);
        }
        List<Source.Given> given = new ArrayList<>();
        for (String clause : List.of(clauses).subList(1, clauses.length)) {
            String[] sides = clause.split(":", 2);
            given.add(given(sides[0], sides.length > 1 ? sides[1] : "", target));
        }
        return new Mapping(field, unit, given);
    }

    static Source.Given given(String name, String text, Target target) {
        Field field = field(name, target);
        if (!field.column().isText()) {
            Quantity.parse(text).siAs(field.column().unit());
        }
        String value = new Values(field, List.of(), new DecimalMarks(), Place.NOWHERE).read(Cell.typed(text));
        if (value.isEmpty()) {
            throw new BadInputException("Give a value for \"{0}\".", field.name());
        }
        return new Source.Given(field, value, 0, 0);
    }

    private static Field field(String name, Target target) {
        return target.field(name.strip())
                .orElseThrow(() -> new BadInputException(
                        Place.NOWHERE,
                        Spelling.unknown(
                                "There is no column {0}.",
                                name.strip(),
                                target.fields().stream().map(Field::name).toList())));
    }
}
