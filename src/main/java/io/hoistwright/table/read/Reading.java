package io.hoistwright.table.read;

import io.hoistwright.message.BadInputException;
import io.hoistwright.message.Place;
import io.hoistwright.message.Problem;
import io.hoistwright.message.Spelling;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** One reading of a file's sheets: picks the sheet, and reads each of its blocks. */
final class Reading {
    private final Job job;
    private final String file;
    private final boolean pasted;
    private final Rows rows;
    private final Map<String, Heading> headings = new LinkedHashMap<>();
    private String sheet = "";

    Reading(Job job, String file, boolean pasted) {
        this.job = job;
        this.file = file;
        this.pasted = pasted;
        this.rows = new Rows(job);
    }

    static boolean isWanted(Grid grid, Hints hints) {
        boolean any = hints.sheet().isEmpty() || hints.sheet().equals(Hints.ALL_SHEETS);
        return any
                ? !grid.isHidden()
                : grid.name().strip().equalsIgnoreCase(hints.sheet().strip());
    }

    void read(List<Grid> grids) {
        for (Grid grid : choose(grids)) {
            sheet = job.hints().sheet().equals(Hints.ALL_SHEETS) ? Hints.ALL_SHEETS : grid.name();
            Addresses addresses = new Addresses(file, grid.name());
            job.problems().attempt(addresses.whole(), () -> read(grid, addresses));
        }
        if (rows.list().isEmpty() && job.problems().list().isEmpty()) {
            job.problems().add(new Addresses(file, sheet).whole(), "The table has a header, but no rows.");
        }
    }

    ReadTable result(List<String> sheets, String encoding) {
        List<Problem> problems = job.problems().list();
        return new ReadTable(
                sheets,
                sheet,
                encoding,
                List.copyOf(headings.values()),
                problems.isEmpty() ? rows.list() : List.of(),
                problems,
                job.warnings().list());
    }

    private void read(Grid grid, Addresses addresses) {
        if (grid.lines().isEmpty()) {
            throw new BadInputException("There is nothing in it. Its first line must name the columns.");
        }
        for (Layout.Block block : blocks(grid)) {
            for (Line title : block.titles()) {
                if (title.values() >= 2) {
                    job.warnings()
                            .add(
                                    addresses.cell(title.number(), title.own().get(0)),
                                    "This line has figures, but stands above the header, and is left out.");
                }
            }
            Body body = new Body(job, grid, addresses, block, rows);
            body.sources()
                    .forEach(source -> headings.putIfAbsent(source.heading().text(), source.heading()));
            body.read();
        }
    }

    private List<Layout.Block> blocks(Grid grid) {
        List<Line> lines = grid.lines();
        Layout layout = new Layout(lines, job.target(), job.names());
        int main = layout.namedRow();
        if (main < 0) {
            main = layout.likelyRow();
            if (pasted && (main < 0 || !isHeaderOfPaste(lines.get(main)))) {
                return List.of(new Layout.Block(List.of(), Header.NONE, lines));
            }
        }
        if (main < 0) {
            throw new BadInputException(
                    "No header is found. Name the columns in a row above the figures, such as: {0}.",
                    job.target().fields().stream().limit(4).map(Field::name).toList());
        }
        return layout.blocks(main);
    }

    /** Unknown words are a header if they stand where figures belong, or if the user has mapped them. */
    private boolean isHeaderOfPaste(Line line) {
        List<Field> fields = job.target().fields();
        return line.values() == 0
                && line.own().stream()
                        .anyMatch(column -> job.hints()
                                        .columns()
                                        .containsKey(
                                                Words.plain(line.cell(column).text()))
                                || (column < fields.size()
                                        && !fields.get(column).column().isText()
                                        && !line.cell(column).isDash()));
    }

    private List<Grid> choose(List<Grid> grids) {
        if (grids.size() == 1 && grids.get(0).name().isEmpty()) {
            return grids;
        }
        List<String> all = grids.stream().map(Grid::name).toList();
        List<Grid> wanted =
                grids.stream().filter(grid -> isWanted(grid, job.hints())).toList();
        if (wanted.isEmpty()) {
            throw new BadInputException(
                    Place.NOWHERE,
                    Spelling.unknown("There is no sheet {0}.", job.hints().sheet(), all));
        }
        if (wanted.size() == 1) {
            return wanted;
        }
        Map<Grid, Long> known = new LinkedHashMap<>();
        wanted.forEach(grid -> known.put(grid, knownFields(grid)));
        long most = Collections.max(known.values());
        List<Grid> fitting = wanted.stream()
                .filter(grid -> known.getOrDefault(grid, -1L) >= Math.min(2, Math.max(0, most)))
                .toList();
        if (fitting.size() > 1 && !job.hints().sheet().equals(Hints.ALL_SHEETS)) {
            job.problems()
                    .add(
                            Place.of(file),
                            "Several sheets may hold the table: {0}. Choose one.",
                            fitting.stream().map(Grid::name).toList());
            return fitting.subList(0, 1);
        }
        List<String> skipped = wanted.stream()
                .filter(grid -> !fitting.contains(grid)
                        && grid.lines().stream().limit(100).anyMatch(line -> line.values() >= 2))
                .map(Grid::name)
                .toList();
        if (!skipped.isEmpty()) {
            job.warnings()
                    .add(
                            Place.of(file),
                            "These sheets have figures under no known header, and are not read: {0}.",
                            skipped);
        }
        return fitting.isEmpty() ? wanted.subList(0, 1) : fitting;
    }

    /** How many fields the sheet's first header names; -1 for an empty sheet. */
    private long knownFields(Grid grid) {
        List<Line> start = grid.lines().stream().limit(120).toList();
        Layout layout = new Layout(start, job.target(), job.names());
        int main = layout.namedRow() >= 0 ? layout.namedRow() : layout.likelyRow();
        if (main < 0) {
            return start.isEmpty() ? -1 : 0;
        }
        return Binding.of(
                        job.trial(),
                        new Addresses(file, grid.name()),
                        layout.blocks(main).get(0),
                        new DecimalMarks())
                .stream()
                .map(source -> source.heading().field())
                .filter(field -> !field.isEmpty())
                .distinct()
                .count();
    }
}
