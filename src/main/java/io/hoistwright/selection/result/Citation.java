package io.hoistwright.selection.result;

import io.hoistwright.message.Localized;
import io.hoistwright.message.Place;
import io.hoistwright.rulebook.Calculation;
import io.hoistwright.rulebook.Rule;
import io.hoistwright.rulebook.Statement;

/**
 * On whose authority a figure stands.
 *
 * @param rule the rule's name, or what stands in for one: the brief, or the table of parameters
 * @param source the clause
 * @param rulebook the rulebook whose source the clause is in; empty for the brief
 */
public record Citation(String rule, String source, String rulebook, Place place) {
    public static final Citation BRIEF = new Citation("The brief", "brief", "", Place.NOWHERE);

    public static Citation of(Statement statement) {
        Rule rule = statement.rule();
        if (statement.content() instanceof Statement.Cell cell
                && !cell.table().rulebook().equals(rule.rulebook())) {
            // A child rulebook has put its own table in place of the one that the rule's clause names.
            return new Citation(
                    rule.name(),
                    cell.table().source(),
                    cell.table().rulebook(),
                    statement.place().in(""));
        }
        return new Citation(
                rule.name(), rule.source(), rule.rulebook(), statement.place().in(""));
    }

    /** The clause, with its rulebook's name unless that is the one being used. */
    public String clauseIn(String rulebookInUse) {
        return rulebook.isEmpty() || rulebook.equals(rulebookInUse) ? source : rulebook + ", " + source;
    }

    public Localized clauseIn(Calculation calculation) {
        Localized clause = calculation.wording().text(source);
        return Localized.of(
                clauseIn(calculation.rulebook()),
                language -> new Citation(rule, clause.in(language), rulebook, place).clauseIn(calculation.rulebook()));
    }
}
