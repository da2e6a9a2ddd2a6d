package io.hoistwright.table.read;

import io.hoistwright.message.RefusedException;
import io.hoistwright.table.CellText;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Finds the headers of a sheet and the rows under each. It takes no hints, so that a heading's text stays the same
 * while the user maps it.
 */
final class Layout {
    private static final int DEEPEST_START = 100;
    private static final int MOST_HEADER_ROWS = 6;
    private static final int MOST_BLOCKS = 100;
    private static final Pattern SYMBOL = Pattern.compile("\\p{L}[\\p{L}\\p{N}_]{0,3}");

    /** A header and its rows. A header that changes further down starts another. */
    record Block(List<Line> titles, Header header, List<Line> body) {}

    private final List<Line> lines;
    private final Target target;
    private final Names names;
    private final int width;

    Layout(List<Line> lines, Target target, Names names) {
        this.lines = lines;
        this.target = target;
        this.names = names;
        this.width = lines.stream().mapToInt(Line::width).max().orElse(0);
    }

    /** The index of the row that names the columns, or -1 if no name is known. */
    int namedRow() {
        int weak = -1;
        int rowsAfterWeak = 0;
        for (int i = 0; i < Math.min(lines.size(), DEEPEST_START); i++) {
            Line line = lines.get(i);
            int known = recognised(line).size();
            if (known >= 2) {
                return weak >= 0 && rowsAfterWeak >= 2 && !isPair(lines.get(weak)) ? weak : i;
            }
            rowsAfterWeak += weak >= 0 && line.values() >= Math.min(2, width) ? 1 : 0;
            boolean better = weak < 0
                    || (rowsAfterWeak == 0
                            && line.own().size() > lines.get(weak).own().size());
            if (known == 1 && better && !line.cell(line.own().get(0)).isValue() && 3 * line.width() > width) {
                weak = i;
            }
        }
        return weak;
    }

    /** A line such as "Source: works", as programs write above a table. */
    private boolean isPair(Line line) {
        return width > 2 && line.width() <= 2;
    }

    /** With no known name to go by: the first wide row of words. */
    int likelyRow() {
        return IntStream.range(0, Math.min(lines.size(), DEEPEST_START))
                .filter(i -> 2 * lines.get(i).own().size() > Math.min(width, 5))
                .findFirst()
                .stream()
                .filter(i -> !lines.get(i).cell(lines.get(i).own().get(0)).isValue())
                .findFirst()
                .orElse(-1);
    }

    private Map<Integer, Field> recognised(Line line) {
        Map<Integer, Field> fields = new TreeMap<>();
        for (int column : line.own()) {
            String text = line.cell(column).text();
            names.ofCell(text.contains("\\") && !text.contains("$") ? text.substring(0, text.indexOf('\\')) : text)
                    .ifPresent(field -> fields.put(column, field));
        }
        return fields;
    }

    List<Block> blocks(int main) {
        List<Block> blocks = new ArrayList<>();
        int top = main;
        while (top > 0 && main - top < 2 && isGroupRow(lines.get(top - 1), lines.get(top))) {
            top--;
        }
        Header header = header(top, main);
        Block block = new Block(lines.subList(0, top), header, new ArrayList<>());
        blocks.add(block);
        Map<Integer, Field> named = recognised(lines.get(main));
        int next = top + header.lines().size();
        while (next < lines.size()) {
            if (!isHeaderAgain(lines.get(next), block.header(), named)) {
                block.body().add(lines.get(next++));
                continue;
            }
            top = next - takeGroupRows(block);
            header = header(top, next);
            if (!header.repeats(block.header())) {
                block = new Block(List.of(), header, new ArrayList<>());
                blocks.add(block);
                named = recognised(lines.get(next));
            }
            if (blocks.size() > MOST_BLOCKS) {
                throw RefusedException.tooLarge("A sheet may have {0} different headers. Split it.", MOST_BLOCKS);
            }
            next = top + header.lines().size();
        }
        return blocks;
    }

    /** Takes back from the body the rows that stand over a repeated header as they did over the first. */
    private int takeGroupRows(Block block) {
        int taken = 0;
        while (taken < block.header().main() && !block.body().isEmpty()) {
            Line last = block.body().get(block.body().size() - 1);
            if (!last.own()
                    .equals(block.header()
                            .lines()
                            .get(block.header().main() - taken - 1)
                            .own())) {
                break;
            }
            block.body().remove(block.body().size() - 1);
            taken++;
        }
        return taken;
    }

    private boolean isGroupRow(Line line, Line below) {
        List<Integer> own = line.own();
        if (line.number() + 1 != below.number() || own.isEmpty() || below.own().isEmpty()) {
            return false;
        }
        int edge = below.own().get(0);
        if (own.get(0) > edge || (own.get(0) < edge && own.size() > 1)) {
            return true;
        }
        return own.size() > 1
                && !isPair(line)
                && !line.cell(own.get(0)).isValue()
                && !line.cell(own.get(0)).text().contains(":");
    }

    private boolean isHeaderAgain(Line line, Header header, Map<Integer, Field> named) {
        if (named.keySet().stream().anyMatch(column -> line.cell(column).isValue())) {
            return false;
        }
        Line main = header.lines().get(header.main());
        int first = main.own().get(0);
        if (Words.plain(line.cell(first).text())
                .equalsIgnoreCase(Words.plain(main.cell(first).text()))) {
            return line.own().size() > 1 || main.own().size() == 1;
        }
        return recognised(line).size() >= Math.max(2, (line.own().size() + 1) / 2);
    }

    private Header header(int top, int main) {
        Map<Integer, Field> named = recognised(lines.get(main));
        int end = main + 1;
        while (end < lines.size() && end - top < MOST_HEADER_ROWS) {
            List<Line> above = lines.subList(top, end);
            Line line = lines.get(end);
            if (end > main + 1 && isBanner(line, lines.get(main))) {
                return new Header(lines.subList(top, end + 1), main - top, true);
            }
            if (!isUnitRow(line, named) && !isSubheading(line, above, lines.get(main), named)) {
                break;
            }
            end++;
        }
        return new Header(lines.subList(top, end), main - top, false);
    }

    private static boolean isBanner(Line line, Line main) {
        List<Integer> own = line.own();
        if (own.size() != 1 || own.get(0) > main.own().get(0)) {
            return false;
        }
        Cell cell = line.cell(own.get(0));
        return !cell.isValue() && !Caption.of(cell.text()).units().isEmpty();
    }

    private static boolean isUnitRow(Line line, Map<Integer, Field> named) {
        List<Integer> filled = line.own().stream()
                .filter(column -> !line.cell(column).isDash())
                .toList();
        return filled.stream().allMatch(column -> isUnit(line.cell(column)))
                && (filled.size() > 1 || filled.stream().anyMatch(column -> !isText(named.get(column))));
    }

    private static boolean isText(@Nullable Field field) {
        return field != null && field.column().isText();
    }

    private static boolean isUnit(Cell cell) {
        return cell.kind() == Cell.Kind.TEXT
                && !cell.isValue()
                && Caption.of(cell.text()).isOnlyUnit();
    }

    /** A row of the header has no data under the headings that stand over a single column. */
    private boolean isSubheading(Line line, List<Line> above, Line main, Map<Integer, Field> named) {
        List<Integer> single = main.own().stream()
                .filter(column -> !isGrouped(column, above, main)
                        || column.equals(main.own().get(0)))
                .toList();
        List<Integer> keys = single.stream()
                .filter(column -> Optional.ofNullable(named.get(column))
                        .filter(target::repeatsDown)
                        .isPresent())
                .toList();
        boolean noKey = !keys.isEmpty()
                && keys.stream().noneMatch(column -> line.cell(column).isOwn());
        if (line.own().isEmpty()
                || line.own().stream().allMatch(column -> line.cell(column).isDash())) {
            return false;
        }
        if (line.own().size() == 1
                && CellText.startsNote(line.cell(line.own().get(0)).text())) {
            return false;
        }
        return single.stream().allMatch(column -> isWording(line.cell(column), named.get(column), noKey));
    }

    private boolean isWording(Cell cell, @Nullable Field field, boolean noKey) {
        if (!cell.isOwn() || cell.isDash()) {
            return true;
        }
        if (cell.isValue() || Character.isDigit(cell.text().charAt(0))) {
            return false;
        }
        if (noKey || isText(field)) {
            return noKey;
        }
        Caption caption = Caption.of(cell.text());
        return caption.isOnlyUnit()
                || names.ofCell(cell.text()).isPresent()
                || (field != null && SYMBOL.matcher(caption.words()).matches());
    }

    private boolean isGrouped(int column, List<Line> above, Line main) {
        return (column + 1 < width
                        && !main.cell(column + 1).isOwn()
                        && !main.cell(column + 1).fromAbove())
                || main.cell(column + 1).text().equals(main.cell(column).text())
                || above.get(above.size() - 1).cell(column + 1).fromLeft();
    }
}
