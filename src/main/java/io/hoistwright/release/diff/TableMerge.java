package io.hoistwright.release.diff;

import io.hoistwright.message.Message;
import io.hoistwright.message.Place;
import io.hoistwright.message.Problem;
import io.hoistwright.table.TextTable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Brings the changes that a draft made to a table into a release that has changed the same table. */
final class TableMerge {
    private final String path;
    private final KeyedTable base;
    private final KeyedTable draft;
    private final KeyedTable release;
    private final boolean draftWins;
    private final List<Problem> conflicts;
    private final List<String> header = new ArrayList<>();

    TableMerge(
            String path,
            KeyedTable base,
            KeyedTable draft,
            KeyedTable release,
            TreeMerge.Side keep,
            List<Problem> conflicts) {
        this.path = path;
        this.base = base;
        this.draft = draft;
        this.release = release;
        this.draftWins = keep == TreeMerge.Side.DRAFT;
        this.conflicts = conflicts;
        release.header().stream()
                .filter(heading ->
                        draft.header().contains(heading) || !base.header().contains(heading))
                .forEach(header::add);
        draft.header().stream()
                .filter(heading -> !base.header().contains(heading) && !header.contains(heading))
                .forEach(header::add);
    }

    /** Empty if one side filled a column that the other removed or gave another unit. */
    Optional<String> text() {
        int[] draftOrigins = draft.originsIn(base);
        int[] inDraft = KeyedTable.inverse(draftOrigins, base.size());
        int[] releaseOrigins = release.originsIn(base);
        int[] inRelease = KeyedTable.inverse(releaseOrigins, base.size());
        Map<List<String>, Integer> addedByRelease = new HashMap<>();
        List<Map<String, String>> merged = new ArrayList<>();
        for (int row = 0; row < release.size(); row++) {
            int origin = releaseOrigins[row];
            if (origin < 0) {
                addedByRelease.put(release.key(row), row);
            }
            merged.add(origin < 0 ? release.filled(row) : row(origin, inDraft[origin], row));
        }
        Map<Integer, List<Map<String, String>>> insertedAfter = new HashMap<>();
        int previous = -1;
        for (int row = 0; row < draft.size(); row++) {
            int origin = draftOrigins[row];
            Integer twin = origin < 0 ? addedByRelease.get(draft.key(row)) : null;
            if (origin >= 0 && inRelease[origin] >= 0) {
                previous = inRelease[origin];
            } else if (twin != null) {
                merged.set(twin, whole(Map.of(), draft.filled(row), release.filled(twin), place(row), draft.name(row)));
            } else {
                insertedAfter
                        .computeIfAbsent(previous, absent -> new ArrayList<>())
                        .add(origin < 0 ? draft.filled(row) : row(origin, row, -1));
            }
        }
        return write(IntStream.range(-1, merged.size())
                .boxed()
                .flatMap(row -> Stream.concat(
                        row < 0 ? Stream.empty() : Stream.of(merged.get(row)),
                        insertedAfter.getOrDefault(row, List.of()).stream()))
                .filter(row -> !row.isEmpty())
                .toList());
    }

    private Optional<String> write(List<Map<String, String>> rows) {
        Set<String> kept = Set.copyOf(header);
        return rows.stream().allMatch(row -> kept.containsAll(row.keySet()))
                ? Optional.of(TextTable.write(
                        header,
                        rows.stream()
                                .map(row -> header.stream()
                                        .map(heading -> row.getOrDefault(heading, ""))
                                        .toList())
                                .toList()))
                : Optional.empty();
    }

    private Place place(int draftRow) {
        return Place.of(path).atLine(draftRow < 0 ? 0 : draft.line(draftRow));
    }

    /** The cells of a row that the base has; none if it is removed. */
    private Map<String, String> row(int origin, int inDraft, int inRelease) {
        Map<String, String> was = base.filled(origin);
        Map<String, String> ours = inDraft < 0 ? Map.of() : draft.filled(inDraft);
        Map<String, String> theirs = inRelease < 0 ? Map.of() : release.filled(inRelease);
        // A row with another key may be another thing, to which the other side's figures do not belong.
        if (inDraft < 0 || inRelease < 0 || !draft.key(inDraft).equals(release.key(inRelease))) {
            return whole(was, ours, theirs, place(inDraft), base.name(origin));
        }
        Map<String, String> cells = new HashMap<>();
        Stream.concat(draft.header().stream(), release.header().stream())
                .distinct()
                .forEach(heading -> {
                    String mine = ours.getOrDefault(heading, "");
                    String other = theirs.getOrDefault(heading, "");
                    cells.put(
                            heading,
                            pick(
                                    was.getOrDefault(heading, ""),
                                    mine,
                                    other,
                                    () -> new Problem(
                                            place(inDraft).in("column " + TextTable.nameIn(heading)),
                                            Message.of(
                                                    "In the row {0}, the draft has {1} and a newer release has {2}.",
                                                    base.name(origin), Message.quote(mine), Message.quote(other)))));
                });
        cells.values().removeIf(String::isEmpty);
        return cells;
    }

    private Map<String, String> whole(
            Map<String, String> was, Map<String, String> ours, Map<String, String> theirs, Place place, String name) {
        return pick(
                was,
                ours,
                theirs,
                () -> new Problem(
                        place,
                        Message.of(
                                "The draft and a newer release add, remove or change the row {0} differently.", name)));
    }

    private <T> T pick(T was, T ours, T theirs, Supplier<Problem> conflict) {
        if (ours.equals(was) || ours.equals(theirs)) {
            return theirs;
        }
        if (theirs.equals(was)) {
            return ours;
        }
        conflicts.add(conflict.get());
        return draftWins ? ours : theirs;
    }
}
