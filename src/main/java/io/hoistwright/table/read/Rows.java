package io.hoistwright.table.read;

import io.hoistwright.message.Message;
import io.hoistwright.message.Place;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/** Gathers the rows of a reading, and keeps their keys distinct. */
final class Rows {
    private record Kept(Place place, RowCells cells) {}

    private final Job job;
    private final List<Field> fields;
    private final int[] key;
    private final List<ReadRow> rows = new ArrayList<>();
    private final Map<List<String>, Kept> byKey = new HashMap<>();
    private int offered;

    Rows(Job job) {
        this.job = job;
        this.fields = job.target().fields();
        this.key = IntStream.range(0, fields.size())
                .filter(i -> job.target().key().contains(fields.get(i).name()))
                .toArray();
    }

    List<ReadRow> list() {
        return List.copyOf(rows);
    }

    void addFaulty(ReadRow row) {
        Budget.requireRows(++offered);
        rows.add(row);
    }

    /** {@code continues} says that the line has no key of its own. */
    void add(Place place, RowCells cells, boolean continues) {
        Budget.requireRows(++offered);
        ReadRow row = new ReadRow(place, cells);
        Kept earlier = key.length == 0 ? null : byKey.get(keyOf(cells));
        if (earlier != null) {
            reconcile(earlier, row, cells, continues);
            return;
        }
        boolean filled = true;
        for (int i = 0; i < fields.size(); i++) {
            if (fields.get(i).column().required() && cells.value(i).isEmpty()) {
                job.problems().add(row.placeOf(fields.get(i).name()), "The cell must be filled.");
                filled = false;
            }
        }
        if (filled
                && IntStream.range(0, fields.size())
                        .anyMatch(i -> !cells.value(i).isEmpty())) {
            rows.add(row);
            if (key.length > 0) {
                byKey.put(keyOf(cells), new Kept(place, cells));
            }
        }
    }

    private List<String> keyOf(RowCells cells) {
        return IntStream.of(key).mapToObj(i -> canonical(cells, i)).toList();
    }

    private String canonical(RowCells cells, int field) {
        String value = cells.value(field);
        return fields.get(field).column().isText() || !value.endsWith("0")
                ? value
                : Values.plain(new BigDecimal(value));
    }

    private void reconcile(Kept earlier, ReadRow row, RowCells cells, boolean continues) {
        List<Integer> differing = IntStream.range(0, fields.size())
                .filter(i -> !canonical(cells, i).equals(canonical(earlier.cells(), i)))
                .filter(i -> !continues || !cells.value(i).isEmpty())
                .boxed()
                .toList();
        Optional<Integer> conflict = differing.stream()
                .filter(i -> !continues || !earlier.cells().value(i).isEmpty())
                .findFirst();
        if (conflict.isPresent()) {
            int field = conflict.get();
            String name = fields.get(field).name();
            job.problems()
                    .add(
                            row.placeOf(name),
                            "This row has the same {0} as the row of {1}, but its {2} is {3} and not {4}. Keep one of them.",
                            job.target().key(),
                            new ReadRow(earlier.place(), earlier.cells())
                                    .placeOf(name)
                                    .part(),
                            name,
                            Message.quote(cells.value(field)),
                            Message.quote(earlier.cells().value(field)));
        } else if (differing.isEmpty()) {
            job.warnings()
                    .add(
                            row.place(),
                            "This row repeats that of {0}, and is left out.",
                            earlier.place().part());
        }
        for (int field : conflict.isPresent() ? List.<Integer>of() : differing) {
            earlier.cells().take(field, cells);
            job.warnings()
                    .add(
                            row.placeOf(fields.get(field).name()),
                            "This line has no {0}, so its {1} is added to the row of {2}.",
                            job.target().key(),
                            fields.get(field).name(),
                            earlier.place().part());
        }
    }
}
