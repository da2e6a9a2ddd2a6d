package io.hoistwright.edit;

import io.hoistwright.catalog.PartKind;
import io.hoistwright.catalog.Plausibility;
import io.hoistwright.message.BadInputException;
import io.hoistwright.message.Lookalikes;
import io.hoistwright.message.Message;
import io.hoistwright.message.Problem;
import io.hoistwright.message.RefusedException;
import io.hoistwright.table.CsvFile;
import io.hoistwright.table.FileTree;
import io.hoistwright.table.TextTable.Line;
import io.hoistwright.table.read.Field;
import io.hoistwright.table.read.Heading;
import io.hoistwright.table.read.ReadRow;
import io.hoistwright.table.read.ReadTable;
import io.hoistwright.table.read.Target;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** What taking a user's rows into a stored table does. A column that the user's table lacks is left as it is. */
public final class TableImport {
    private final EditableTable table;
    private final ReadTable read;
    private final List<List<String>> rows;
    private int added;
    private int changed;
    private int dropped;

    /** With {@code isWhole}, stored rows that the user's table lacks are retired, or removed where rows cannot be retired. */
    public TableImport(EditableTable table, ReadTable read, boolean isWhole) {
        if (!read.problems().isEmpty()) {
            throw new BadInputException(read.problems());
        }
        this.table = table;
        this.read = read;
        this.rows = table.cells();
        Map<List<String>, Integer> places = new HashMap<>();
        IntStream.range(0, rows.size())
                .forEach(index -> places.putIfAbsent(table.key(table.rows().get(index)), index));
        Set<String> given = read.headings().stream().map(Heading::field).collect(Collectors.toCollection(HashSet::new));
        read.rows().forEach(row -> given.addAll(row.cells().keySet()));
        // A part that is listed again is no longer retired, unless the user's table says so itself.
        if (table.canRetire()) {
            given.add(PartKind.RETIRED);
        }
        BitSet met = new BitSet();
        Map<List<String>, Integer> lookalikes = lookalikes(places);
        for (ReadRow row : read.rows()) {
            List<String> cells = cellsOf(row);
            List<String> key = table.key(new Line(0, cells));
            Integer index = places.containsKey(key) ? places.get(key) : lookalikes.remove(look(key));
            if (index == null) {
                rows.add(cells);
                added++;
            } else {
                met.set(index);
                update(index, cells, given);
            }
        }
        if (isWhole) {
            dropAllBut(met);
        }
    }

    private List<String> cellsOf(ReadRow row) {
        return table.entries().stream()
                .map(entry -> row.cells().getOrDefault(entry.column().name(), ""))
                .toList();
    }

    private static List<String> look(List<String> key) {
        return key.stream().map(Lookalikes::latin).toList();
    }

    /** The stored parts that the user's table does not name exactly, by the look of their keys. */
    private Map<List<String>, Integer> lookalikes(Map<List<String>, Integer> places) {
        Map<List<String>, Integer> left = new HashMap<>(table.kind().isPresent() ? places : Map.of());
        read.rows().forEach(row -> left.remove(table.key(new Line(0, cellsOf(row)))));
        return left.entrySet().stream()
                .collect(Collectors.toMap(entry -> look(entry.getKey()), Map.Entry::getValue, Math::min, HashMap::new));
    }

    /** What a user's table is to be read as. Its figures are converted to the units of the stored file. */
    public static Target target(EditableTable table) {
        Optional<Target> ofKind = table.kind().map(PartKind::target);
        return new Target(
                table.entries().stream()
                        .map(entry -> new Field(
                                entry.column(),
                                entry.label(),
                                ofKind.flatMap(target ->
                                                target.field(entry.column().name()))
                                        .map(Field::aliases)
                                        .orElse(List.of())))
                        .toList(),
                table.keyColumns().stream()
                        .sorted()
                        .map(position -> table.entries().get(position).column().name())
                        .toList());
    }

    private void update(int index, List<String> cells, Set<String> given) {
        List<String> merged = table.padded(table.rows().get(index));
        boolean differs = false;
        for (int position = 0; position < merged.size(); position++) {
            if (given.contains(table.entries().get(position).column().name())
                    && !table.keyColumns().contains(position)
                    && !table.canonical(position, merged.get(position))
                            .equals(table.canonical(position, cells.get(position)))) {
                merged.set(position, cells.get(position));
                differs = true;
            }
        }
        if (differs) {
            rows.set(index, merged);
            changed++;
        }
    }

    private void dropAllBut(BitSet met) {
        int retired = table.position(PartKind.RETIRED);
        for (int index = met.nextClearBit(0); index < table.rows().size(); index = met.nextClearBit(index + 1)) {
            List<String> cells = table.padded(table.rows().get(index));
            if (!table.canRetire() || cells.set(retired, "yes").isEmpty()) {
                rows.set(index, table.canRetire() ? cells : List.of());
                dropped++;
            }
        }
        rows.removeIf(List::isEmpty);
    }

    public int added() {
        return added;
    }

    public int changed() {
        return changed;
    }

    /** The rows that are retired or removed. */
    public int dropped() {
        return dropped;
    }

    public boolean changesNothing() {
        return added + changed + dropped == 0;
    }

    public FileTree into(FileTree files) {
        if (!table.isIn(files)) {
            throw RefusedException.conflict("Someone else has changed this table meanwhile. Import it again.");
        }
        return changesNothing() ? files : table.write(files, rows);
    }

    /** The reader's warnings, and the figures that are implausible in the user's table or, once they are taken, among the stored rows. */
    public List<Problem> doubts(FileTree files) {
        List<Problem> doubts = new ArrayList<>(read.warnings());
        table.kind().ifPresent(kind -> {
            List<Problem> own = Plausibility.check(kind, read, target(table));
            doubts.addAll(own);
            if (own.isEmpty() && !changesNothing()) {
                Set<Message> before =
                        among(kind, files).stream().map(Problem::message).collect(Collectors.toSet());
                among(kind, into(files)).stream()
                        .filter(doubt -> !before.contains(doubt.message()))
                        .forEach(doubts::add);
            }
        });
        return doubts;
    }

    private List<Problem> among(PartKind kind, FileTree files) {
        try {
            return Plausibility.check(kind, CsvFile.read(files, table.path()).rows(kind.columns()));
        } catch (BadInputException e) {
            // Validation reports a table that cannot be read.
            return List.of();
        }
    }
}
