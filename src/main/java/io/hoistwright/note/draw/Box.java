package io.hoistwright.note.draw;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Marks that stand on a baseline at y = 0 and begin at x = 0. A picture is one that hangs wholly below its baseline. */
public record Box(double width, double ascent, double descent, List<Mark> marks) {
    public static final Box EMPTY = new Box(0, 0, 0, List.of());

    public static Box text(String text, Font font, double size, int colour) {
        return new Box(
                font.width(text, size),
                0.8 * size,
                0.24 * size,
                List.of(new Mark.Word(text, new Point(0, 0), font, size, 0, colour)));
    }

    public static Box gap(double width) {
        return new Box(width, 0, 0, List.of());
    }

    public static Box row(List<Box> boxes) {
        List<Mark> marks = new ArrayList<>();
        double x = 0;
        for (Box box : boxes) {
            marks.addAll(box.at(x, 0));
            x += box.width;
        }
        return new Box(
                x,
                boxes.stream().mapToDouble(Box::ascent).max().orElse(0),
                boxes.stream().mapToDouble(Box::descent).max().orElse(0),
                marks);
    }

    public double height() {
        return ascent + descent;
    }

    public List<Mark> at(double x, double y) {
        return marks.stream().map(mark -> mark.moved(x, y, 1)).toList();
    }

    /** With another box laid over it, whose baseline starts at the given place. */
    public Box with(Box other, double x, double y) {
        return new Box(
                Math.max(width, x + other.width),
                Math.max(ascent, other.ascent - y),
                Math.max(descent, other.descent + y),
                Stream.concat(marks.stream(), other.at(x, y).stream()).toList());
    }

    public Box with(Mark... more) {
        return new Box(
                width,
                ascent,
                descent,
                Stream.concat(marks.stream(), Stream.of(more)).toList());
    }

    public Box padded(double sides, double above, double below) {
        return new Box(width + 2 * sides, ascent + above, descent + below, at(sides, 0));
    }

    /** Made smaller if it is too wide. */
    public Box within(double room) {
        double scale = Math.min(1, room / width);
        return scale < 1
                ? new Box(
                        width * scale,
                        ascent * scale,
                        descent * scale,
                        marks.stream().map(mark -> mark.moved(0, 0, scale)).toList())
                : this;
    }
}
