package io.hoistwright.table.read;

import io.hoistwright.table.Column;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Reads the headings of a cross table, in which the values of a field run across the columns. */
final class CrossHeadings {
    private static final Pattern LINK =
            Pattern.compile("(?iu)[ ,]++(?:for|at|by|для|при|в зависимости от|залежно від) ");
    private static final Pattern INNER_FIGURE =
            Pattern.compile("(?<![\\p{L}\\d])\\d++(?:[.,]\\d++)?+(?: ?([^\\s,()\\[\\]]++))?");

    /** The header cells that give a field's value, and those that are left to name the column. */
    record Taken(Piece value, List<String> units, List<Piece> rest, boolean captioned) {}

    private final Names names;

    CrossHeadings(Names names) {
        this.names = names;
    }

    /** Parts the cells that say two things: "Force, kN, for grades, MPa", "Gross / net" and "Size \ Grade". */
    List<List<Piece>> separate(List<List<Piece>> stacks) {
        List<List<Piece>> separated = new ArrayList<>();
        List<Piece> corner = new ArrayList<>();
        for (int column = 0; column < stacks.size(); column++) {
            List<Piece> pieces = new ArrayList<>();
            for (Piece piece : stacks.get(column)) {
                String[] sides = piece.text().split("\\\\", -1);
                if (sides.length == 2 && isNamed(sides[0]) && isNamed(sides[1])) {
                    pieces.add(piece.with(sides[0]));
                    corner.add(piece.with(sides[1]));
                } else {
                    for (Piece half : atLink(piece)) {
                        pieces.add(ofPair(half, stacks, column));
                    }
                }
            }
            if (pieces.stream().anyMatch(piece -> piece.cell().isValue())) {
                pieces.addAll(0, corner);
            }
            separated.add(pieces);
        }
        return separated;
    }

    private boolean isNamed(String text) {
        return !names.find(Caption.of(text).words()).isEmpty();
    }

    private List<Piece> atLink(Piece piece) {
        String text = piece.text();
        if (piece.shared() && text.length() < Caption.LONGEST && !isNamed(text)) {
            for (Matcher link = LINK.matcher(text); link.find(); ) {
                if (isNamed(text.substring(link.end()))) {
                    return List.of(piece.with(text.substring(0, link.start())), piece.with(text.substring(link.end())));
                }
            }
        }
        return List.of(piece);
    }

    /** Only where exactly two columns have the same cells over them. */
    private Piece ofPair(Piece piece, List<List<Piece>> stacks, int column) {
        IntPredicate same = other ->
                other >= 0 && other < stacks.size() && stacks.get(other).equals(stacks.get(column));
        boolean first = same.test(column + 1) && !same.test(column - 1) && !same.test(column + 2);
        boolean second = same.test(column - 1) && !same.test(column + 1) && !same.test(column - 2);
        String text = piece.text();
        if ((!first && !second) || text.length() >= Caption.LONGEST) {
            return piece;
        }
        for (int slash = text.indexOf('/'); slash >= 0; slash = text.indexOf('/', slash + 1)) {
            String left = text.substring(0, slash);
            String right = text.substring(slash + 1);
            if (isNamed(left) && isNamed(right)) {
                List<String> units = Caption.of(right).units();
                boolean sharesUnit = Caption.of(left).units().isEmpty() && !units.isEmpty();
                return piece.with(second ? right : sharesUnit ? left + " [" + units.get(0) + "]" : left);
            }
        }
        return piece;
    }

    /** The value of a field among the cells over a column, if there is just one. */
    Optional<Taken> take(Field field, List<Piece> stack) {
        List<Piece> pieces = stack.stream()
                .flatMap(piece -> withoutFigure(piece, field).stream())
                .toList();
        Optional<Piece> caption = pieces.stream()
                .filter(piece -> names.find(piece.caption().words()).contains(field))
                .findFirst();
        int after = caption.map(pieces::indexOf).orElse(-1) + 1;
        List<Piece> values = pieces.stream()
                .filter(piece -> isValue(piece, field, caption.isPresent() && pieces.indexOf(piece) == after))
                .toList();
        if (values.size() > 1 && after > 0 && after < pieces.size() && values.contains(pieces.get(after))) {
            values = List.of(pieces.get(after));
        }
        if (values.size() != 1) {
            return Optional.empty();
        }
        List<Piece> rest = new ArrayList<>(pieces);
        rest.remove(values.get(0));
        caption.ifPresent(rest::remove);
        Optional<Piece> withUnits = Stream.concat(
                        caption.stream(),
                        rest.stream().filter(piece -> piece.caption().isOnlyUnit()))
                .filter(piece -> piece.caption().units().stream()
                        .anyMatch(unit -> UnitText.suits(unit, field.column().unit())))
                .findFirst();
        withUnits.ifPresent(rest::remove);
        List<String> units = withUnits.map(piece -> piece.caption().units()).orElse(List.of());
        return Optional.of(new Taken(values.get(0), units, rest, caption.isPresent()));
    }

    private static boolean isValue(Piece piece, Field field, boolean followsCaption) {
        Column column = field.column();
        if (column.isText()) {
            return column.choices().isEmpty()
                    ? followsCaption
                    : Words.choice(piece.text(), column.choices()).isPresent();
        }
        return Figure.in(piece.text())
                .filter(figure -> figure.unit().isEmpty() || UnitText.suits(figure.unit(), column.unit()))
                .isPresent();
    }

    /** Takes the figure out of "Force at 1570 MPa" or "Grade 1570". */
    private List<Piece> withoutFigure(Piece piece, Field field) {
        String text = piece.text();
        if (field.column().isText() || piece.cell().isValue() || text.length() >= Caption.LONGEST) {
            return List.of(piece);
        }
        for (Matcher figure = INNER_FIGURE.matcher(text); figure.find(); ) {
            Piece rest = piece.with(text.substring(0, figure.start()) + text.substring(figure.end()));
            if (figure.group(1) == null
                    ? names.find(rest.caption().words()).contains(field)
                    : UnitText.suits(figure.group(1), field.column().unit())) {
                return List.of(rest, piece.with(figure.group()));
            }
        }
        return List.of(piece);
    }
}
