package io.hoistwright.rulebook;

import io.hoistwright.catalog.Catalogs;
import io.hoistwright.message.BadInputException;
import io.hoistwright.message.Label;
import io.hoistwright.message.Place;
import io.hoistwright.message.Problems;
import io.hoistwright.message.Spelling;
import io.hoistwright.table.Definition;
import io.hoistwright.table.FileTree;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;

/**
 * A norm, read and checked.
 *
 * @param sources the title of its source and of each ancestor's, by rulebook
 */
public record Rulebook(String name, Labels labels, Map<String, String> sources, Map<String, Calculation> calculations) {
    static Rulebook read(FileTree files, String name, Catalogs catalogs) {
        Norms norms = Norms.read(files, name);
        Problems problems = new Problems();
        norms.checkTables(files, problems);
        Map<String, Definition> definitions = norms.lineage().manifest().entries("calculations");
        Map<String, Calculation> calculations = new LinkedHashMap<>();
        definitions.forEach((calculation, definition) -> problems.attempt(
                definition.place(),
                () -> calculations.put(
                        calculation,
                        new CalculationReader(files, norms, catalogs, definition).read(name, calculation))));
        RuleFiles.checkFolders(files, name, definitions.keySet(), problems);
        problems.throwIfAny();
        checkNamesAreUsed(name, norms, calculations.values(), problems);
        problems.throwIfAny();
        return new Rulebook(name, norms.labels(), norms.lineage().sources(), Collections.unmodifiableMap(calculations));
    }

    /** A mistyped id in these tables would leave the old figure or severity in force without a word. */
    private static void checkNamesAreUsed(
            String name, Norms norms, Collection<Calculation> calculations, Problems problems) {
        Set<String> checks = new TreeSet<>();
        Set<String> read = new TreeSet<>();
        for (Calculation calculation : calculations) {
            calculation.checks().forEach(check -> checks.add(check.node().id()));
            calculation.inputs().values().stream()
                    .map(Input::massFactor)
                    .filter(Objects::nonNull)
                    .forEach(factor -> read.add(factor.id()));
            calculation.nodes().all().stream()
                    .filter(calculation.graph()::isRead)
                    .forEach(node -> read.add(node.id()));
        }
        norms.severities().forEach((id, row) -> {
            if (Lineage.rulebookOf(row.place()).equals(name) && !checks.contains(id)) {
                problems.add(row.place(), Spelling.unknown("No rule makes the check {0}.", id, checks));
            }
        });
        norms.parameters().forEach((id, parameter) -> {
            if (parameter.rulebook().equals(name) && !read.contains(id)) {
                problems.add(parameter.row().place(), Spelling.unknown("No rule reads the parameter {0}.", id, read));
            }
        });
    }

    public Label title() {
        return labels.label("rulebook", name);
    }

    public Calculation calculation(String calculation) {
        Calculation found = calculations.get(calculation);
        if (found == null) {
            throw new BadInputException(
                    Place.NOWHERE,
                    Spelling.unknown("The rulebook has no calculation {0}.", calculation, calculations.keySet()));
        }
        return found;
    }
}
