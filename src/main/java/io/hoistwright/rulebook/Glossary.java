package io.hoistwright.rulebook;

import io.hoistwright.catalog.Catalogs;
import io.hoistwright.message.Label;
import io.hoistwright.message.Localized;
import io.hoistwright.message.Place;
import io.hoistwright.message.Problems;
import io.hoistwright.table.CommonColumns;
import io.hoistwright.table.FileTree;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The labels of a whole release, for what belongs to no one calculation. Where rulebooks differ, the first stands. */
public final class Glossary {
    private final Map<String, Label> byEnglish = new HashMap<>();
    private final Map<String, Label> byId = new HashMap<>();

    Glossary(FileTree files, Catalogs catalogs, List<String> rulebooks) {
        Problems ignored = new Problems();
        for (String rulebook : rulebooks) {
            ignored.attempt(
                    Place.NOWHERE,
                    () -> new Labels(files, Lineage.read(files, rulebook), ignored)
                            .all()
                            .forEach((id, label) -> {
                                byId.putIfAbsent(id, label);
                                byEnglish.putIfAbsent(label.english(), label);
                            }));
        }
        for (String kind : catalogs.kindNames()) {
            ignored.attempt(
                    Place.NOWHERE,
                    () -> catalogs.kind(kind)
                            .attributes()
                            .values()
                            .forEach(attribute ->
                                    byEnglish.putIfAbsent(attribute.label().english(), attribute.label())));
        }
    }

    /** For a report that was stored in English. */
    public Label of(String english) {
        return byEnglish.getOrDefault(english, Label.of(english));
    }

    public Optional<Label> byId(String id) {
        return Optional.ofNullable(byId.get(id));
    }

    /** A column of a norm table. */
    public Localized column(String name) {
        return byId("column:" + name)
                .or(() -> byId(name))
                .<Localized>map(label -> label)
                .orElse(CommonColumns.label(name));
    }
}
