package io.hoistwright.rulebook;

import io.hoistwright.message.Place;
import io.hoistwright.message.Problems;
import io.hoistwright.message.Spelling;
import io.hoistwright.rulebook.drl.DrlParser;
import io.hoistwright.rulebook.drl.RuleText;
import io.hoistwright.table.FileTree;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;

/** Finds the rules of a calculation among a rulebook's files and its ancestors'. */
final class RuleFiles {
    private RuleFiles() {}

    /**
     * A rulebook's own folder serves each calculation that it has or inherits, and a subfolder serves the calculation
     * of that name. Rules that a child {@code @replaces} are left out.
     */
    static List<RuleText> read(FileTree files, Lineage lineage, String calculation) {
        Problems problems = new Problems();
        Map<String, RuleText> rules = new LinkedHashMap<>();
        lineage.names().stream()
                .dropWhile(name ->
                        !lineage.ownManifest(name).entries("calculations").containsKey(calculation))
                .forEach(name -> {
                    List<RuleText> own = new ArrayList<>();
                    for (String folder : List.of("rules/" + name, "rules/" + name + "/" + calculation)) {
                        for (String file : files.names(folder, ".drl")) {
                            String path = folder + "/" + file + ".drl";
                            problems.attempt(
                                    Place.of(path),
                                    () -> own.addAll(DrlParser.parse(path, files.text(path), problems)));
                        }
                    }
                    inherit(rules, own, problems);
                });
        problems.throwIfAny();
        return List.copyOf(rules.values());
    }

    private static void inherit(Map<String, RuleText> rules, List<RuleText> own, Problems problems) {
        Set<String> inherited = Set.copyOf(rules.keySet());
        for (RuleText rule : own) {
            for (String replaced : rule.annotations("replaces")) {
                if (!inherited.contains(replaced)) {
                    problems.add(
                            rule.place(), Spelling.unknown("No parent rulebook has a rule {0}.", replaced, inherited));
                }
                rules.remove(replaced);
            }
        }
        for (RuleText rule : own) {
            RuleText namesake = rules.put(rule.name(), rule);
            if (namesake != null) {
                problems.add(
                        rule.place(),
                        "The rule at {0} has the same name. Rename one, or, if that is a parent's rule, name it in @replaces.",
                        namesake.place().fileAndLine());
            }
        }
    }

    /** A rule file that no calculation reads would leave its checks undone without a word. */
    static void checkFolders(FileTree files, String rulebook, Set<String> calculations, Problems problems) {
        for (String path : files.under("rules/" + rulebook)) {
            String[] parts = path.split("/", -1);
            boolean isRead = path.endsWith(".drl")
                    && (parts.length == 3 || (parts.length == 4 && calculations.contains(parts[2])));
            if (path.toLowerCase(Locale.ROOT).contains(".drl") && !isRead) {
                problems.add(
                        Place.of(path),
                        "No calculation reads this file. End its name with .drl, and put it beside rulebook.yaml or in one of the folders: {0}.",
                        List.copyOf(calculations));
            }
        }
    }
}
