package io.hoistwright.rulebook;

import io.hoistwright.catalog.Catalogs;
import io.hoistwright.catalog.PartIndex;
import io.hoistwright.catalog.PartKind;
import io.hoistwright.message.Label;
import io.hoistwright.table.Definition;
import java.util.List;

/**
 * A place in a design that takes one part.
 *
 * @param position its place in the order of choosing
 * @param checks the checks that are about it though their ids do not start with its name
 * @param designation a template over the design's values for a part that is made to size; otherwise empty
 */
public record Slot(int position, String name, Label label, PartIndex parts, List<String> checks, String designation) {
    /** Sets of slots are bits in a long. */
    static final int MOST = 60;

    static Slot read(int position, String name, Definition definition, Catalogs catalogs, Labels labels) {
        definition.allow("kind", "catalogs", "checks", "designation", "after", "quantity", "mass", "price");
        String kind = definition.get("kind").oneOf(catalogs.kindNames());
        List<String> all = catalogs.catalogNames(kind);
        PartIndex parts = catalogs.index(
                kind,
                definition.find("catalogs").isPresent()
                        ? definition.namesFrom("catalogs", all).stream()
                                .distinct()
                                .toList()
                        : all);
        if (parts.choosable().size() == 0) {
            throw definition.problem(
                    "The slot cannot be filled: its catalogs in catalogs/{0} have no rows to choose from.", kind);
        }
        return new Slot(
                position,
                name,
                labels.label("slot:" + name, name),
                parts,
                definition.texts("checks"),
                definition.text("designation", ""));
    }

    public long bit() {
        return 1L << position;
    }

    public PartKind kind() {
        return parts.kind();
    }
}
