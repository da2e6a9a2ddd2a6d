package io.hoistwright.note.draw;

import java.util.List;
import java.util.stream.IntStream;

/** Ink on a page, in points, with y downwards. */
public sealed interface Mark {
    int BLACK = 0;
    int GREY = 0x555555;
    int NO_FILL = -1;

    Mark moved(double right, double down, double scale);

    /**
     * A line through points.
     *
     * @param width zero for no outline
     * @param dashes the lengths of dashes and gaps in turn, or none
     */
    record Stroke(List<Point> points, boolean closed, double width, List<Double> dashes, int fill) implements Mark {
        public static Stroke line(double width, double... coordinates) {
            return new Stroke(
                    IntStream.range(0, coordinates.length / 2)
                            .mapToObj(i -> new Point(coordinates[2 * i], coordinates[2 * i + 1]))
                            .toList(),
                    false,
                    width,
                    List.of(),
                    NO_FILL);
        }

        public static Stroke box(double x, double y, double across, double down, double width, int fill) {
            return new Stroke(
                    line(0, x, y, x + across, y, x + across, y + down, x, y + down).points,
                    true,
                    width,
                    List.of(),
                    fill);
        }

        @Override
        public Mark moved(double right, double down, double scale) {
            return new Stroke(
                    points.stream()
                            .map(point -> new Point(point.x() * scale + right, point.y() * scale + down))
                            .toList(),
                    closed,
                    width * scale,
                    dashes,
                    fill);
        }
    }

    /** Text from the left end of its baseline, turned anticlockwise by {@code angle}. */
    record Word(String text, Point at, Font font, double size, double angle, int colour) implements Mark {
        @Override
        public Mark moved(double right, double down, double scale) {
            return new Word(
                    text, new Point(at.x() * scale + right, at.y() * scale + down), font, size * scale, angle, colour);
        }

        public double width() {
            return font.width(text, size);
        }
    }
}
