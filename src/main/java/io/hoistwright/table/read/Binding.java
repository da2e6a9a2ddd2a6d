package io.hoistwright.table.read;

import io.hoistwright.formula.Unit;
import io.hoistwright.message.BadInputException;
import io.hoistwright.message.Message;
import io.hoistwright.message.Place;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Binds the columns under one header to fields and units, by the user's mappings where there are any. */
final class Binding {
    private static final Recognition.Meaning UNKNOWN =
            new Recognition.Meaning(List.of(), List.of(), List.of(), List.of());

    private final Job job;
    private final Addresses addresses;
    private final Layout.Block block;
    private final Recognition recognition;
    private final List<List<Piece>> stacks;
    private final List<String> texts;
    private final Map<Integer, Mapping> mappings = new HashMap<>();
    private final Map<Integer, Recognition.Meaning> meanings = new HashMap<>();

    private Binding(Job job, Addresses addresses, Layout.Block block, DecimalMarks marks) {
        this.job = job;
        this.addresses = addresses;
        this.block = block;
        this.recognition = new Recognition(job, addresses, marks);
        int width = Stream.concat(block.header().lines().stream(), block.body().stream())
                .mapToInt(Line::width)
                .max()
                .orElse(0);
        List<List<Piece>> printed = block.header().stacks(width);
        this.texts = texts(printed);
        this.stacks = recognition.separate(printed);
    }

    /** One for each column that has a heading or any content. */
    static List<Source> of(Job job, Addresses addresses, Layout.Block block, DecimalMarks marks) {
        Binding binding = new Binding(job, addresses, block, marks);
        binding.recognise();
        List<Source> sources = IntStream.range(0, binding.stacks.size())
                .filter(column -> !binding.stacks.get(column).isEmpty()
                        || block.body().stream()
                                .anyMatch(line -> line.cell(column).isOwn()))
                .mapToObj(binding::source)
                .toList();
        binding.check(sources);
        return sources;
    }

    private static List<String> texts(List<List<Piece>> stacks) {
        List<String> joined = stacks.stream()
                .map(stack -> stack.stream().map(Piece::text).collect(Collectors.joining(" / ")))
                .toList();
        return IntStream.range(0, joined.size())
                .mapToObj(
                        column -> joined.get(column).isEmpty() || Collections.frequency(joined, joined.get(column)) > 1
                                ? (joined.get(column) + " {" + Addresses.letters(column) + "}").strip()
                                : joined.get(column))
                .toList();
    }

    private Place place(int column) {
        List<Piece> stack = stacks.get(column);
        List<Line> lines =
                block.header().lines().isEmpty() ? block.body() : block.header().lines();
        int row = stack.stream()
                .filter(piece -> piece.column() == column)
                .mapToInt(Piece::row)
                .min()
                .orElse(lines.get(block.header().main()).number());
        return addresses.cell(row, column);
    }

    private void recognise() {
        Map<Integer, List<Piece>> unknown = new TreeMap<>();
        for (int i = 0; i < stacks.size(); i++) {
            int column = i;
            String hint = job.hints().columns().get(texts.get(column));
            if (hint != null) {
                mappings.put(column, new Mapping(null, "", List.of()));
                job.problems().attempt(place(column), () -> mappings.put(column, Mapping.parse(hint, job.target())));
            }
            meanings.put(
                    column,
                    block.header().lines().isEmpty() ? byPosition(column) : recognition.direct(stacks.get(column)));
            Mapping mapping = mappings.get(column);
            if (meaning(column).candidates().isEmpty()
                    && (mapping == null
                            || (mapping.field() != null && mapping.given().isEmpty()))) {
                unknown.put(column, stacks.get(column));
            }
        }
        Map<Integer, Recognition.Meaning> slotted = recognition.slotted(unknown);
        meanings.putAll(slotted);
        unknown.keySet().removeAll(slotted.keySet());
        List<Field> absentKeys = job.target().fields().stream()
                .filter(field -> job.target().key().contains(field.name()))
                .filter(field -> job.constants().stream()
                        .noneMatch(given -> given.field().equals(field)))
                .filter(field -> IntStream.range(0, stacks.size()).noneMatch(column -> field.equals(field(column))))
                .toList();
        unknown.forEach((column, stack) -> job.problems()
                .attempt(place(column), () -> meanings.put(column, recognition.across(stack, absentKeys))));
    }

    private Recognition.Meaning meaning(int column) {
        return meanings.getOrDefault(column, UNKNOWN);
    }

    private Recognition.Meaning byPosition(int column) {
        return column < job.target().fields().size()
                ? new Recognition.Meaning(List.of(job.target().fields().get(column)), List.of(), List.of(), List.of())
                : UNKNOWN;
    }

    private @Nullable Field field(int column) {
        Mapping mapping = mappings.get(column);
        List<Field> candidates = meaning(column).candidates();
        return mapping != null ? mapping.field() : candidates.size() == 1 ? candidates.get(0) : null;
    }

    private Source source(int column) {
        Field field = field(column);
        Mapping mapping = mappings.get(column);
        String text = texts.get(column);
        if (field == null) {
            Message fault = mapping == null ? unrecognised(column) : null;
            return new Source(
                    column, new Heading(text, "", ""), place(column), null, List.of(), List.of(), fault, false);
        }
        Recognition.Meaning meaning = meaning(column);
        List<Source.Given> given = mapping != null && !mapping.given().isEmpty()
                ? mapping.given()
                : meaning.given().stream()
                        .filter(value -> meaning.is(field)
                                || job.target().key().contains(value.field().name()))
                        .toList();
        if (mapping == null) {
            meaning.passed()
                    .forEach(piece -> job.warnings()
                            .add(
                                    addresses.cell(piece.row(), piece.column()),
                                    "The heading {0} is passed over. Check that it does not change what its figures mean.",
                                    Message.quote(piece.text())));
        }
        List<String> units = List.of();
        Message fault = null;
        try {
            units = units(column, field, mapping == null ? "" : mapping.unit());
        } catch (BadInputException e) {
            fault = e.problems().get(0).message();
        }
        List<Piece> stack = stacks.get(column);
        boolean stored = stack.size() == 1 && stack.get(0).caption().words().equals(field.name());
        Heading heading = new Heading(text, field.name(), units.isEmpty() ? "" : units.get(0));
        return new Source(column, heading, place(column), field, units, given, fault, stored);
    }

    private Message unrecognised(int column) {
        List<Field> candidates = meaning(column).candidates();
        if (stacks.get(column).isEmpty()) {
            return Message.of(
                    "This column has content but no heading. If a row has too many cells, mend it; else map {0} or leave it out.",
                    Message.quote(texts.get(column)));
        }
        // In full, since a mapping has to repeat it.
        String text =
                '"' + texts.get(column).substring(0, Math.min(texts.get(column).length(), Caption.LONGEST)) + '"';
        return candidates.isEmpty()
                ? Message.of("The heading {0} is not recognised. Map it to a column, or leave it out.", text)
                : Message.of(
                        "The heading {0} may mean any of: {1}. Map it to one of them.",
                        text, candidates.stream().map(Field::name).toList());
    }

    private List<String> units(int column, Field field, String mapped) {
        Recognition.Meaning meaning = meaning(column);
        if (!mapped.isEmpty()) {
            return mappedUnits(column, field, mapped);
        }
        if (block.header().lines().isEmpty()) {
            Unit own = field.column().unit();
            return own.isNone() ? List.of() : List.of(own.symbol());
        }
        List<String> units = HeadingUnits.of(
                field, meaning.is(field) || !meaning.given().isEmpty() ? meaning.used() : stacks.get(column));
        // A unit from further away would have to be divided by what the words name, which is too much to infer.
        if (!units.isEmpty()
                || field.column().isText()
                || UnitText.per(Match.words(meaning.used())).isPresent()) {
            return units;
        }
        Optional<String> ofGroup = HeadingUnits.fromAfar(
                field, meaning.passed().stream().map(Piece::caption).toList());
        return ofGroup.or(() -> fromTitle(column, field)).stream().toList();
    }

    private List<String> mappedUnits(int column, Field field, String mapped) {
        List<String> printed;
        try {
            printed = HeadingUnits.of(field, meaning(column).used());
        } catch (BadInputException e) {
            // Putting such a heading right is what a mapping is for.
            printed = List.of();
        }
        if (printed.isEmpty()) {
            return List.of(mapped);
        }
        if (UnitText.same(printed.get(0), mapped)) {
            return printed;
        }
        job.warnings()
                .add(
                        place(column),
                        "The heading says {0}, but the column is read in {1}, as it is mapped.",
                        printed.get(0),
                        mapped);
        return List.of(mapped);
    }

    private Optional<String> fromTitle(int column, Field field) {
        List<Caption> titles = block.titles().stream()
                .skip(Math.max(0, block.titles().size() - 1))
                .filter(line -> line.own().size() == 1)
                .map(line -> line.cell(line.own().get(0)).text())
                .filter(title -> title.contains(", "))
                .map(title -> Caption.of(title.substring(title.lastIndexOf(", "))))
                .filter(Caption::isOnlyUnit)
                .toList();
        Optional<String> unit = HeadingUnits.fromAfar(field, titles);
        unit.ifPresent(symbol ->
                job.warnings().add(place(column), "The heading has no unit, so {0} is taken from the title.", symbol));
        return unit;
    }

    private void check(List<Source> sources) {
        Set<Field> present = new HashSet<>();
        job.constants().forEach(given -> present.add(given.field()));
        for (int i = 0; i < sources.size(); i++) {
            Source source = sources.get(i);
            Field field = source.field();
            if (field == null) {
                continue;
            }
            present.add(field);
            source.given().forEach(given -> present.add(given.field()));
            sources.subList(0, i).stream()
                    .filter(earlier -> field.equals(earlier.field()) && overlap(earlier, source))
                    .findFirst()
                    .ifPresent(earlier -> job.problems()
                            .add(
                                    source.place(),
                                    "This column and column {0} are both read as {1}. Leave one out, or map it to another.",
                                    Addresses.letters(earlier.column()),
                                    field.name()));
            if (Stream.concat(job.constants().stream(), sources.stream().flatMap(other -> other.given().stream()))
                    .anyMatch(given -> given.field().equals(field))) {
                job.problems()
                        .add(
                                source.place(),
                                "{0} has this column, and is also given apart from it. Keep one.",
                                field.name());
            }
        }
        Place header = stacks.isEmpty() ? addresses.whole() : place(0);
        job.target().fields().stream()
                .filter(field -> field.column().required() && !present.contains(field))
                .forEach(field -> job.problems().add(header, "The column \"{0}\" is missing. Add it.", field.name()));
    }

    private boolean overlap(Source one, Source other) {
        Map<String, String> first = Body.keyAcross(one, job.target());
        Map<String, String> second = Body.keyAcross(other, job.target());
        return first.isEmpty() || second.isEmpty() || first.equals(second);
    }
}
