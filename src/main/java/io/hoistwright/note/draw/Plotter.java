package io.hoistwright.note.draw;

import io.hoistwright.rulebook.drawing.Drawing;
import java.util.ArrayList;
import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Puts a sketch on paper: as large as fits, with texts, arrows and hatching at sizes that do not change with it. */
public final class Plotter {
    static final double TEXT = 8.5;

    private static final double WIDTH = 470;
    private static final double HEIGHT = 370;
    private static final double ROW = 17;
    private static final double ARROW = 7;
    private static final double HATCH = 4;
    private static final double THIN = 0.45;
    private static final double MARGIN = 3;

    private final double scale;
    private final List<Mark> marks = new ArrayList<>();

    /** {@code scale} is points of paper to one unit of the sketch. */
    Plotter(double scale) {
        this.scale = scale;
    }

    private record Bounds(double left, double top, double width, double height) {
        static Bounds of(Stream<Point> points) {
            List<Point> all = points.toList();
            DoubleSummaryStatistics across = all.stream().mapToDouble(Point::x).summaryStatistics();
            DoubleSummaryStatistics down = all.stream().mapToDouble(Point::y).summaryStatistics();
            return new Bounds(
                    across.getMin(), down.getMin(), across.getMax() - across.getMin(), down.getMax() - down.getMin());
        }

        double roomToGrow() {
            return Math.min(WIDTH / Math.max(width, 1e-12), HEIGHT / Math.max(height, 1e-12));
        }
    }

    public static Box picture(Sketch sketch) {
        Plotter plotter = plot(sketch, fittingScale(sketch));
        Bounds bounds = plotter.bounds();
        return new Box(
                        bounds.width + 2 * MARGIN,
                        0,
                        bounds.height + 2 * MARGIN,
                        plotter.marks.stream()
                                .map(mark -> mark.moved(MARGIN - bounds.left, MARGIN - bounds.top, 1))
                                .toList())
                .within(WIDTH + 2 * MARGIN);
    }

    static double fittingScale(Sketch sketch) {
        double scale = Bounds.of(sketch.parts().stream()
                        .flatMap(part -> part instanceof Sketch.Outline outline
                                ? outline.points().stream()
                                : part instanceof Sketch.Caption caption
                                        ? Stream.of(caption.at())
                                        : Stream.of(((Sketch.Measure) part).from(), ((Sketch.Measure) part).to())))
                .roomToGrow();
        // The texts around it take room that does not shrink with it.
        for (int round = 0; round < 6; round++) {
            scale *= Math.min(1, plot(sketch, scale).bounds().roomToGrow());
        }
        return scale;
    }

    private static Plotter plot(Sketch sketch, double scale) {
        Plotter plotter = new Plotter(scale);
        sketch.parts().forEach(plotter::draw);
        return plotter;
    }

    private Bounds bounds() {
        return Bounds.of(marks.stream()
                .flatMap(mark -> mark instanceof Mark.Word word
                        ? Stream.of(word.at(), word.at().along(-word.angle(), word.width()))
                                .flatMap(end -> Stream.of(
                                        end.along(-word.angle() - Math.PI / 2, 0.85 * word.size()),
                                        end.along(Math.PI / 2 - word.angle(), 0.25 * word.size())))
                        : ((Mark.Stroke) mark).points().stream()));
    }

    List<Mark> marks() {
        return marks;
    }

    private Point onPaper(Point point) {
        return new Point(point.x() * scale, -point.y() * scale);
    }

    void draw(Sketch.Part part) {
        if (part instanceof Sketch.Outline outline) {
            outline(outline);
        } else if (part instanceof Sketch.Measure measure) {
            measure(onPaper(measure.from()), onPaper(measure.to()), measure.offset() * ROW, measure.text());
        } else if (part instanceof Sketch.Caption caption) {
            double share = caption.align() == Drawing.Align.LEFT ? 0 : caption.align() == Drawing.Align.RIGHT ? 1 : 0.5;
            text(caption.text(), onPaper(caption.at()).plus(0, 0.35 * TEXT), share, 0);
        }
    }

    private void outline(Sketch.Outline outline) {
        Drawing.Outline style = outline.style();
        List<Point> points = outline.points().stream().map(this::onPaper).toList();
        if (style.fill() == Drawing.Fill.HATCH) {
            hatch(outline);
        }
        int fill = switch (style.fill()) {
            case WHITE -> 0xFFFFFF;
            case GREY -> 0xD9DEE5;
            case BLACK -> Mark.BLACK;
            default -> Mark.NO_FILL;
        };
        List<Double> dashes = style.pen() == Drawing.Pen.AXIS
                ? List.of(11.0, 2.0, 1.5, 2.0)
                : style.pen() == Drawing.Pen.DASHED ? List.of(4.0, 2.5) : List.of();
        marks.add(new Mark.Stroke(
                points,
                style.closed(),
                style.pen() == Drawing.Pen.BARE ? 0 : style.pen() == Drawing.Pen.THICK ? 1.1 : THIN,
                dashes,
                fill));
        if (style.arrow() && points.size() > 1) {
            Point tip = points.get(points.size() - 1);
            arrow(tip, tip.angleTo(points.get(points.size() - 2)));
        }
    }

    /** Lines at 45°, each cut to the inside of the outline. Along one of them x + y is constant. */
    void hatch(Sketch.Outline outline) {
        List<Point> points = outline.points().stream().map(this::onPaper).toList();
        DoubleSummaryStatistics sums =
                points.stream().mapToDouble(point -> point.x() + point.y()).summaryStatistics();
        for (int line = 0; line < Math.min(1000, (sums.getMax() - sums.getMin()) / HATCH + 1); line++) {
            double sum = (Math.floor(sums.getMin() / HATCH) + line + 0.5) * HATCH;
            List<Double> crossings = new ArrayList<>();
            for (int i = 0; i < points.size(); i++) {
                Point a = points.get(i);
                Point b = points.get((i + 1) % points.size());
                double fromA = a.x() + a.y() - sum;
                double fromB = b.x() + b.y() - sum;
                if ((fromA < 0) != (fromB < 0)) {
                    crossings.add(a.x() + (b.x() - a.x()) * fromA / (fromA - fromB));
                }
            }
            Collections.sort(crossings);
            for (int i = 0; i + 1 < crossings.size(); i += 2) {
                marks.add(Mark.Stroke.line(
                        0.3,
                        crossings.get(i),
                        sum - crossings.get(i),
                        crossings.get(i + 1),
                        sum - crossings.get(i + 1)));
            }
        }
    }

    private void arrow(Point tip, double towardsTail) {
        marks.add(new Mark.Stroke(
                List.of(tip, tip.along(towardsTail + 0.19, ARROW), tip.along(towardsTail - 0.19, ARROW)),
                true,
                0,
                List.of(),
                Mark.BLACK));
    }

    private void thin(Point from, Point to) {
        marks.add(Mark.Stroke.line(THIN, from.x(), from.y(), to.x(), to.y()));
    }

    /** Arrows, and then the text, move outside a dimension that is too short for them: past its second point. */
    private void measure(Point from, Point to, double offset, String text) {
        double way = from.angleTo(to);
        double side = way - Math.PI / 2;
        Point start = from.along(side, offset);
        Point end = to.along(side, offset);
        if (offset != 0) {
            thin(from, start.along(side, Math.signum(offset) * 3));
            thin(to, end.along(side, Math.signum(offset) * 3));
        }
        double length = start.distanceTo(end);
        double width = runs(text).width();
        boolean tight = length < 2.5 * ARROW;
        boolean outside = length < width + 4;
        thin(
                start.along(way, tight ? -1.6 * ARROW : 0),
                end.along(way, outside ? width + ARROW + 4 : tight ? 1.6 * ARROW : 0));
        arrow(start, tight ? way + Math.PI : way);
        arrow(end, tight ? way : way + Math.PI);
        double reading = Math.cos(way) > 1e-6 || (Math.cos(way) > -1e-6 && Math.sin(way) < 0) ? way : way + Math.PI;
        text(
                text,
                start.along(way, outside ? length + ARROW + 2 + width / 2 : length / 2)
                        .along(reading - Math.PI / 2, 3.2),
                0.5,
                -reading);
    }

    /** {@code D_b} has a subscript, up to the next space. */
    private static Box runs(String text) {
        List<Box> runs = new ArrayList<>();
        Matcher run = Pattern.compile("_([\\p{L}\\d.′−]+)|[^_]+").matcher(text);
        while (run.find()) {
            runs.add(
                    run.group(1) == null
                            ? Box.text(run.group(), Font.REGULAR, TEXT, Mark.BLACK)
                            : Box.EMPTY.with(
                                    Box.text(run.group(1), Font.REGULAR, 0.72 * TEXT, Mark.BLACK), 0, 0.2 * TEXT));
        }
        return Box.row(runs);
    }

    private void text(String text, Point at, double shareBefore, double angle) {
        Box runs = runs(text);
        for (Mark run : runs.marks()) {
            Mark.Word word = (Mark.Word) run;
            Point start = at.along(-angle, word.at().x() - shareBefore * runs.width())
                    .along(Math.PI / 2 - angle, word.at().y());
            marks.add(new Mark.Word(word.text(), start, word.font(), word.size(), angle, Mark.BLACK));
        }
    }
}
