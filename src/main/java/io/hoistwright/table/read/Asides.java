package io.hoistwright.table.read;

import io.hoistwright.message.Message;
import io.hoistwright.message.Place;
import io.hoistwright.table.CellText;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Tells the lines under a header that are not rows: footnotes, totals and the numbers of the columns. */
final class Asides {
    private static final int LONGEST_VALUE = 40;
    /** Fewer figures counting up from 1 may well be a row. */
    private static final int SURELY_NUMBERING = 5;

    private final Job job;
    private final Addresses addresses;
    private final List<Source> sources;
    private final boolean stored;
    private boolean first = true;

    Asides(Job job, Addresses addresses, List<Source> sources) {
        this.job = job;
        this.addresses = addresses;
        this.sources = sources;
        this.stored = sources.stream().allMatch(Source::stored);
    }

    /** Whatever is left out is reported, since a footnote may change what the figures mean. */
    boolean leavesOut(Line line) {
        List<Integer> own = line.own();
        if (own.stream().allMatch(column -> line.cell(column).isDash())) {
            return true;
        }
        int column = own.get(0);
        Cell cell = line.cell(column);
        boolean numbering = isNumbering(line, own);
        first = false;
        boolean total = cell.kind() == Cell.Kind.TEXT && CellText.isTotal(cell.text());
        if (!numbering && !total && !(own.size() == 1 && isNote(line, column))) {
            return false;
        }
        Place place = addresses.cell(line.number(), column);
        if (numbering) {
            job.warnings().add(place, "This line numbers the columns, and is left out.");
        } else if (!Caption.of(cell.text()).units().isEmpty()
                && job.names().ofCell(cell.text()).isPresent()) {
            job.problems()
                    .add(
                            place,
                            "{0} names a figure in the middle of the table. Give the rows below it a whole header.",
                            Message.quote(cell.text()));
        } else if (!cell.text().startsWith("```")) {
            job.warnings()
                    .add(
                            place,
                            "This line is not a row of the table, and is left out: {0}.",
                            Message.quote(cell.text()));
        }
        return true;
    }

    private boolean isNumbering(Line line, List<Integer> own) {
        return !stored
                && !sources.get(0).heading().isPositional()
                && own.size() == sources.size()
                && own.size() >= (first ? 3 : SURELY_NUMBERING)
                && IntStream.range(0, own.size())
                        .allMatch(i -> Words.plain(line.cell(own.get(i)).text()).equals(String.valueOf(i + 1)));
    }

    private boolean isNote(Line line, int column) {
        Cell cell = line.cell(column);
        String text = cell.text();
        if (cell.kind() != Cell.Kind.TEXT || cell.isValue() || text.matches("#[\\p{Lu}/0]++[!?]?")) {
            return false;
        }
        if (CellText.startsNote(text) || line.cell(column + 1).fromLeft()) {
            return true;
        }
        if (Character.isDigit(text.charAt(0)) || UnitText.isUnit(text)) {
            return false;
        }
        boolean sentence = text.length() > LONGEST_VALUE || text.endsWith(".") || text.endsWith(":");
        Optional<Field> field = sources.stream()
                .filter(source -> source.column() == column)
                .flatMap(source -> Stream.ofNullable(source.field()))
                .findFirst();
        if (field.filter(this::makesRowAlone).isPresent()) {
            return sentence && !stored;
        }
        // Text in a later column may be the end of the row above.
        return (column <= sources.get(0).column() && (sources.size() > 1 || text.contains(" ")))
                || (sentence && field.filter(known -> known.column().isText()).isEmpty());
    }

    private boolean makesRowAlone(Field field) {
        return field.column().isText()
                && job.target().fields().stream()
                        .noneMatch(other -> other.column().required() && !other.equals(field));
    }
}
