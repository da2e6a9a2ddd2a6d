package io.hoistwright.table.read;

import io.hoistwright.message.BadInputException;
import io.hoistwright.message.Message;
import io.hoistwright.message.Place;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;

/** Says which field each column holds by its header alone, with what the header says of other fields. */
final class Recognition {
    /**
     * What a column's header means.
     *
     * @param candidates one field if it is recognised
     * @param used the header cells that name it
     * @param passed those that play no part
     */
    record Meaning(List<Field> candidates, List<Piece> used, List<Piece> passed, List<Source.Given> given) {
        boolean is(Field field) {
            return candidates.equals(List.of(field));
        }
    }

    private record Slotted(Match<Names.Slot> match, Source.Given figure) {}

    private final Job job;
    private final Addresses addresses;
    private final DecimalMarks marks;
    private final CrossHeadings cross;

    Recognition(Job job, Addresses addresses, DecimalMarks marks) {
        this.job = job;
        this.addresses = addresses;
        this.marks = marks;
        this.cross = new CrossHeadings(job.names());
    }

    List<List<Piece>> separate(List<List<Piece>> stacks) {
        return cross.separate(stacks);
    }

    /** As the heading of an ordinary column. */
    Meaning direct(List<Piece> stack) {
        List<Field> whole = stack.size() == 1 ? job.names().find(stack.get(0).text()) : List.of();
        boolean bracketed = stack.size() == 1 && stack.get(0).text().contains("[");
        // The label of a text column may end in a unit that is no part of its cells.
        if (whole.size() == 1 && whole.get(0).column().isText() && !bracketed) {
            return new Meaning(whole, List.of(), List.of(), List.of());
        }
        return Match.among(stack, job.names()::find)
                .map(match -> new Meaning(match.meanings(), match.used(), match.passed(), List.of()))
                .orElse(new Meaning(whole, whole.isEmpty() ? stack : List.of(), List.of(), List.of()));
    }

    /** As a column of a cross table, whose header gives the key fields that have no column. */
    Meaning across(List<Piece> stack, List<Field> absentKeys) {
        List<Source.Given> given = new ArrayList<>();
        List<Piece> rest = stack;
        for (Field key : absentKeys) {
            Optional<CrossHeadings.Taken> taken = cross.take(key, rest);
            if (taken.isPresent()) {
                given.add(value(key, taken.get()));
                rest = taken.get().rest();
            }
        }
        if (given.isEmpty()) {
            return new Meaning(List.of(), stack, List.of(), List.of());
        }
        Meaning named = direct(rest);
        List<Field> figures = job.target().fields().stream()
                .filter(field -> !field.column().isText() && !job.target().key().contains(field.name()))
                .toList();
        boolean unnamed = Words.tokens(Match.words(rest)).isEmpty();
        return new Meaning(
                unnamed && figures.size() == 1 ? figures : named.candidates(), named.used(), named.passed(), given);
    }

    private Source.Given value(Field field, CrossHeadings.Taken taken) {
        Piece piece = taken.value();
        Place place = addresses.cell(piece.row(), piece.column());
        boolean bare = Figure.in(piece.text())
                .filter(figure -> figure.unit().isEmpty())
                .isPresent();
        if (bare && !field.column().isText() && taken.units().isEmpty()) {
            if (!field.column().unit().isNone()) {
                throw new BadInputException(
                        place,
                        "If {0} is the {1}, it needs a unit. Write it like \"{0} {2}\".",
                        piece.text(),
                        field.name(),
                        field.column().unit().symbol());
            }
            if (!taken.captioned()) {
                job.warnings().add(place, "{0} is taken as the {1}.", Message.quote(piece.text()), field.name());
            }
        }
        Cell cell = piece.cell().isText() ? Cell.typed(piece.text()) : piece.cell();
        String value = BadInputException.locate(place, () -> new Values(field, taken.units(), marks, place).read(cell));
        return new Source.Given(field, value, piece.row(), piece.column());
    }

    /** The columns whose figure, such as a speed, picks one of several numbered fields. The least takes the first. */
    Map<Integer, Meaning> slotted(Map<Integer, List<Piece>> stacks) {
        Map<Integer, Slotted> found = new TreeMap<>();
        Map<Field, SortedSet<BigDecimal>> figures = new HashMap<>();
        stacks.forEach((column, stack) -> job.problems()
                .attempt(
                        Place.NOWHERE,
                        () -> slot(stack).ifPresent(slotted -> {
                            found.put(column, slotted);
                            figures.computeIfAbsent(slotted.figure().field(), absent -> new TreeSet<>())
                                    .add(new BigDecimal(slotted.figure().value()));
                        })));
        Map<Integer, Meaning> meanings = new HashMap<>();
        found.forEach((column, slotted) -> {
            Source.Given figure = slotted.figure();
            List<Names.Slot> slots = slotted.match().meanings();
            int rank = figures.getOrDefault(figure.field(), new TreeSet<>())
                    .headSet(new BigDecimal(figure.value()))
                    .size();
            if (rank >= slots.size()) {
                job.problems()
                        .add(
                                addresses.cell(figure.row(), figure.column()),
                                "The header has more than {0} different figures of this kind. Leave some columns out.",
                                slots.size());
                return;
            }
            Names.Slot slot = slots.get(rank);
            meanings.put(
                    column,
                    new Meaning(
                            List.of(slot.field()),
                            slotted.match().used(),
                            slotted.match().passed(),
                            List.of(new Source.Given(slot.figure(), figure.value(), figure.row(), figure.column()))));
        });
        return meanings;
    }

    private Optional<Slotted> slot(List<Piece> stack) {
        for (Field figure : job.names().slotFigures()) {
            Optional<CrossHeadings.Taken> taken = cross.take(figure, stack);
            Optional<Match<Names.Slot>> match = taken.flatMap(found -> Match.among(found.rest(), job.names()::slots))
                    .filter(found -> found.meanings().get(0).figure().equals(figure));
            if (match.isPresent()) {
                return Optional.of(new Slotted(match.get(), value(figure, taken.orElseThrow())));
            }
        }
        return Optional.empty();
    }
}
