package io.hoistwright.rulebook;

import io.hoistwright.formula.Relation;
import io.hoistwright.rulebook.drl.RuleText;
import io.hoistwright.rulebook.drl.Token;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** The designs to which a rule applies, as far as its tests against literals tell. */
final class Cases {
    private static final double NEARBY = 1e-6;

    /** The tests on one field, with the values that are worth trying on them. */
    private record Restriction(Predicate<Optional<Object>> allows, Set<Optional<Object>> samples) {
        Restriction and(Restriction other) {
            Set<Optional<Object>> both = new HashSet<>(samples);
            both.addAll(other.samples);
            return new Restriction(allows.and(other.allows), both);
        }
    }

    private final Map<String, Restriction> byField = new HashMap<>();
    private boolean partlyUnknown;

    /** Notes a test whose outcome cannot be told before a brief is run. */
    void addUnknown() {
        partlyUnknown = true;
    }

    /**
     * Notes a constraint that tests one field against literals.
     *
     * @param domain every value that the field can have, or empty if it can have any
     * @param literal reads a test's operand; empty stands for null
     */
    void add(
            String field,
            List<Object> domain,
            RuleText.Constraint constraint,
            Function<Token, Optional<Object>> literal) {
        Set<Optional<Object>> samples = new HashSet<>();
        domain.forEach(value -> samples.add(Optional.of(value)));
        constraint.tests().map(test -> literal.apply(test.operand())).forEach(value -> {
            if (value.isEmpty() || domain.isEmpty()) {
                samples.add(value);
                samples.addAll(neighbours(value));
            }
        });
        byField.merge(field, new Restriction(value -> holds(constraint, value, literal), samples), Restriction::and);
    }

    private static List<Optional<Object>> neighbours(Optional<Object> value) {
        if (value.orElse("") instanceof Double number) {
            double step = number == 0 ? NEARBY : Math.abs(number) * NEARBY;
            return List.of(Optional.of(number - step), Optional.of(number + step));
        }
        return List.of(Optional.of(new Object()));
    }

    private static boolean holds(
            RuleText.Constraint constraint, Optional<Object> value, Function<Token, Optional<Object>> literal) {
        if (constraint instanceof RuleText.Junction junction) {
            return junction.operator().equals("&&")
                    ? junction.parts().stream().allMatch(part -> holds(part, value, literal))
                    : junction.parts().stream().anyMatch(part -> holds(part, value, literal));
        }
        RuleText.FieldTest test = (RuleText.FieldTest) constraint;
        Relation relation = Relation.of(test.operator()).orElseThrow();
        Optional<Object> operand = literal.apply(test.operand());
        if (value.orElse("") instanceof Double left && operand.orElse("") instanceof Double right) {
            return relation.holds(left, right);
        }
        return relation == (value.equals(operand) ? Relation.EQUAL : Relation.UNEQUAL);
    }

    /** Whether some design meets both sets of conditions. What cannot be told here is caught when the rules run. */
    boolean surelyOverlaps(Cases other) {
        if ((partlyUnknown && other.isRestricted()) || (other.partlyUnknown && isRestricted())) {
            return false;
        }
        return byField.entrySet().stream().allMatch(entry -> {
            Restriction theirs = other.byField.get(entry.getKey());
            Restriction both =
                    theirs == null ? entry.getValue() : entry.getValue().and(theirs);
            return both.samples.stream().anyMatch(both.allows);
        });
    }

    /** Whether a field whose value is known fails its tests. */
    boolean excludes(Function<String, @Nullable Object> known) {
        return byField.entrySet().stream().anyMatch(entry -> {
            Object value = known.apply(entry.getKey());
            return value != null && !entry.getValue().allows.test(Optional.of(value));
        });
    }

    private boolean isRestricted() {
        return partlyUnknown || !byField.isEmpty();
    }
}
