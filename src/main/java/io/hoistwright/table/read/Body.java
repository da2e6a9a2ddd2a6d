package io.hoistwright.table.read;

import io.hoistwright.message.BadInputException;
import io.hoistwright.message.Message;
import io.hoistwright.message.Place;
import io.hoistwright.message.Problems;
import io.hoistwright.table.CellText;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** Reads the lines under one header as rows. A line of a cross table makes a row for each value across it. */
final class Body {
    private record Bound(Source source, Field field, int position, Values values) {}

    private final Job job;
    private final Grid grid;
    private final Addresses addresses;
    private final Layout.Block block;
    private final Rows rows;
    private final List<String> names;
    private final DecimalMarks marks = new DecimalMarks();
    private final Map<Integer, DecimalMarks> columnMarks = new HashMap<>();
    private final List<Source> sources;
    private final List<Bound> common = new ArrayList<>();
    private final Map<Map<String, String>, List<Bound>> groups = new LinkedHashMap<>();
    private final Map<Integer, Cell> above = new HashMap<>();
    private final Map<Integer, Problems> faults = new HashMap<>();

    Body(Job job, Grid grid, Addresses addresses, Layout.Block block, Rows rows) {
        this.job = job;
        this.grid = grid;
        this.addresses = addresses;
        this.block = block;
        this.rows = rows;
        this.names = job.target().fields().stream().map(Field::name).toList();
        this.sources = Binding.of(job, addresses, block, marks);
    }

    List<Source> sources() {
        return sources;
    }

    /** The key fields whose values the column's header gives. */
    static Map<String, String> keyAcross(Source source, Target target) {
        Map<String, String> key = new HashMap<>();
        source.given().stream()
                .filter(given -> target.key().contains(given.field().name()))
                .forEach(given -> key.put(given.field().name(), given.value()));
        return key;
    }

    void read() {
        new Budget().spendCells((long) block.body().size() * sources.size());
        Asides asides = new Asides(job, addresses, sources);
        List<Line> lines =
                block.body().stream().filter(line -> !asides.leavesOut(line)).toList();
        for (Source source : sources) {
            bind(source, lines);
        }
        Set<String> present = new HashSet<>();
        sources.forEach(source -> present.add(source.heading().field()));
        Stream.concat(job.constants().stream(), sources.stream().flatMap(source -> source.given().stream()))
                .forEach(given -> present.add(given.field().name()));
        boolean whole = job.target().fields().stream()
                        .allMatch(field -> !field.column().required() || present.contains(field.name()))
                && sources.stream()
                        .noneMatch(source -> source.field() != null
                                && source.fault() != null
                                && source.field().column().required());
        new RowShapes(job, grid, addresses, sources, this::problemsOf).check(block.header(), lines);
        for (Line line : lines) {
            readLine(line, whole);
        }
        sources.stream()
                .filter(source ->
                        columnMarks.getOrDefault(source.column(), marks).isBorrowed())
                .forEach(
                        source -> job.warnings()
                                .add(
                                        source.place(),
                                        "The commas in this column are read as decimal marks, as in the others. Check that they do not part thousands."));
    }

    private Problems problemsOf(Line line) {
        return job.target().rowsStandAlone()
                ? faults.computeIfAbsent(line.number(), absent -> new Problems())
                : job.problems();
    }

    private void bind(Source source, List<Line> lines) {
        Field field = source.field();
        Message fault = source.fault();
        if (fault != null) {
            Stream<Line> filled = lines.stream()
                    .filter(line -> !line.cell(source.column()).isEmpty()
                            && !line.cell(source.column()).isDash());
            if (source.heading().text().startsWith("{")) {
                filled.limit(job.target().rowsStandAlone() ? lines.size() : 1)
                        .forEach(line -> problemsOf(line).add(addresses.cell(line.number(), source.column()), fault));
            } else if (filled.findAny().isPresent()) {
                job.problems().add(source.place(), fault);
            }
        } else if (field != null) {
            DecimalMarks own = columnMarks.computeIfAbsent(source.column(), absent -> marks.newColumn());
            if (!field.column().isText() || !source.units().isEmpty()) {
                lines.stream()
                        .map(line -> line.cell(source.column()))
                        .filter(Cell::isText)
                        .forEach(cell -> Figure.in(cell.text()).ifPresent(figure -> own.observe(figure.number())));
            }
            Map<String, String> key = keyAcross(source, job.target());
            (key.isEmpty() ? common : groups.computeIfAbsent(key, absent -> new ArrayList<>()))
                    .add(new Bound(
                            source,
                            field,
                            names.indexOf(field.name()),
                            new Values(field, source.units(), own, source.place())));
        }
    }

    private void readLine(Line line, boolean whole) {
        RowCells shared = new RowCells(names, addresses);
        job.constants().forEach(given -> give(given, shared));
        boolean sound = true;
        List<String> repeated = new ArrayList<>();
        List<Bound> keys = new ArrayList<>();
        for (Bound bound : common) {
            if (job.target().repeatsDown(bound.field())) {
                keys.add(bound);
            } else {
                sound &= readCell(bound, line, cell(bound, line), shared);
            }
        }
        List<RowCells> variants = List.of(shared);
        for (Bound key : keys) {
            if (line.cell(key.source().column()).isEmpty()) {
                repeated.add(key.field().name());
            }
            variants = withKey(key, line, variants);
        }
        Place place = addresses.cell(line.number(), sources.get(0).column());
        if (faults.containsKey(line.number())) {
            rows.addFaulty(new ReadRow(place, shared, problemsOf(line).list()));
            return;
        }
        boolean continues = !keys.isEmpty() && repeated.size() == keys.size();
        for (RowCells variant : variants) {
            for (RowCells row : across(line, variant)) {
                if (sound && whole) {
                    rows.add(place, row, continues);
                }
            }
        }
    }

    /** The cell, or for a ditto mark or a blank key, the one above it. */
    private Cell cell(Bound bound, Line line) {
        int column = bound.source().column();
        Cell cell = line.cell(column);
        boolean asAbove = cell.isEmpty()
                ? job.target().repeatsDown(bound.field())
                : cell.kind() == Cell.Kind.TEXT && CellText.isDitto(cell.text());
        if (asAbove) {
            return above.getOrDefault(column, cell);
        }
        above.put(column, cell);
        return cell;
    }

    /** A key cell such as "10; 12,5" stands for a row with each figure. None is left if the cell is wrong. */
    private List<RowCells> withKey(Bound key, Line line, List<RowCells> variants) {
        Cell cell = cell(key, line);
        boolean several =
                !key.field().column().isText() && cell.isText() && cell.text().contains(";");
        List<Cell> cells =
                several ? Stream.of(cell.text().split(";", -1)).map(Cell::typed).toList() : List.of(cell);
        Budget.requireRows(cells.size() * variants.size());
        List<RowCells> keyed = new ArrayList<>();
        for (RowCells variant : variants) {
            for (Cell one : cells) {
                RowCells row = several ? variant.copy() : variant;
                if (readCell(key, line, one, row)) {
                    keyed.add(row);
                }
            }
        }
        return keyed;
    }

    private List<RowCells> across(Line line, RowCells shared) {
        if (groups.isEmpty()) {
            return List.of(shared);
        }
        List<RowCells> made = new ArrayList<>();
        boolean sound = true;
        for (List<Bound> group : groups.values()) {
            RowCells row = shared.copy();
            for (Bound bound : group) {
                sound &= readCell(bound, line, cell(bound, line), row);
            }
            if (group.stream().anyMatch(bound -> !row.value(bound.position()).isEmpty())) {
                made.add(row);
            }
        }
        if (made.isEmpty() && sound) {
            job.warnings()
                    .add(
                            addresses.cell(line.number(), sources.get(0).column()),
                            "This line has no figure under any of the headings across it, and is left out.");
        }
        return sound ? made : List.of();
    }

    private boolean readCell(Bound bound, Line line, Cell cell, RowCells row) {
        Source source = bound.source();
        try {
            requireOneCell(bound, line, cell);
            String value = source.stored()
                    ? bound.values().readAsStored(cell)
                    : bound.values().read(cell);
            row.set(bound.position(), value, line.number(), source.column());
            if (!value.isEmpty()) {
                source.given().forEach(given -> give(given, row));
            }
            return true;
        } catch (BadInputException e) {
            problemsOf(line)
                    .addAll(e.at(addresses.cell(line.number(), source.column())).problems());
            return false;
        }
    }

    private void requireOneCell(Bound bound, Line line, Cell cell) {
        String text = cell.text();
        if (job.target().repeatsDown(bound.field()) && text.indexOf('\n') >= 0 && text.indexOf(grid.separator()) >= 0) {
            throw new BadInputException("This cell runs over several lines and columns. Look for a stray \" in it.");
        }
        int left = bound.source().column() - 1;
        if (line.cell(left + 1).fromLeft()
                && !cell.isDash()
                && sources.stream()
                        .filter(source -> source.column() == left)
                        .noneMatch(
                                source -> source.units().equals(bound.source().units())
                                        && source.field() != null
                                        && source.field().column().isText()
                                                == bound.field().column().isText())) {
            throw new BadInputException("This cell is merged with one that holds another kind of figure. Part them.");
        }
    }

    private void give(Source.Given given, RowCells row) {
        row.set(names.indexOf(given.field().name()), given.value(), given.row(), given.column());
    }
}
