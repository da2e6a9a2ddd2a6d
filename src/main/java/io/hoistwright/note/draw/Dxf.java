package io.hoistwright.note.draw;

import io.hoistwright.rulebook.drawing.Drawing;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Writes a sketch for a CAD program, at full size in millimetres, in the R12 format that all of them read. */
public final class Dxf {
    private static final double MM = 1000;
    private static final String ANNOTATION = "DIMENSIONS";

    private final StringBuilder text = new StringBuilder();

    private Dxf() {}

    public static byte[] of(Sketch sketch) {
        Dxf dxf = new Dxf();
        double scale = Plotter.fittingScale(sketch);
        dxf.put(
                0,
                "SECTION",
                2,
                "HEADER",
                9,
                "$ACADVER",
                1,
                "AC1009",
                9,
                "$INSUNITS",
                70,
                4,
                0,
                "ENDSEC",
                0,
                "SECTION",
                2,
                "TABLES");
        dxf.tables(MM / scale);
        dxf.put(0, "ENDSEC", 0, "SECTION", 2, "ENTITIES");
        for (Sketch.Part part : sketch.parts()) {
            Plotter plotter = new Plotter(scale);
            if (part instanceof Sketch.Outline outline) {
                dxf.outline(outline);
                if (outline.style().fill() == Drawing.Fill.HATCH) {
                    plotter.hatch(outline);
                }
            } else {
                plotter.draw(part);
            }
            plotter.marks()
                    .forEach(mark -> dxf.mark(mark, part instanceof Sketch.Outline ? "HATCH" : ANNOTATION, scale));
        }
        dxf.put(0, "ENDSEC", 0, "EOF");
        return dxf.text.toString().getBytes(StandardCharsets.US_ASCII);
    }

    private void tables(double point) {
        put(0, "TABLE", 2, "LTYPE", 70, 3, 0, "LTYPE", 2, "CONTINUOUS", 70, 0, 3, "", 72, 65, 73, 0, 40, 0.0);
        put(
                0,
                "LTYPE",
                2,
                "AXIS",
                70,
                0,
                3,
                "",
                72,
                65,
                73,
                4,
                40,
                16.5 * point,
                49,
                11 * point,
                49,
                -2 * point,
                49,
                1.5 * point,
                49,
                -2 * point);
        put(
                0,
                "LTYPE",
                2,
                "DASHED",
                70,
                0,
                3,
                "",
                72,
                65,
                73,
                2,
                40,
                6.5 * point,
                49,
                4 * point,
                49,
                -2.5 * point,
                0,
                "ENDTAB",
                0,
                "TABLE",
                2,
                "LAYER",
                70,
                6);
        for (String layer : List.of("THICK", "THIN", "AXIS", "DASHED", "HATCH", ANNOTATION)) {
            put(
                    0,
                    "LAYER",
                    2,
                    layer,
                    70,
                    0,
                    62,
                    layer.equals("THICK") ? 7 : 8,
                    6,
                    List.of("AXIS", "DASHED").contains(layer) ? layer : "CONTINUOUS");
        }
        put(0, "ENDTAB");
    }

    private void outline(Sketch.Outline outline) {
        String layer = outline.style().pen().name();
        if (outline.style().pen() == Drawing.Pen.BARE) {
            return;
        }
        List<Point> all = outline.points();
        Point last = all.get(outline.style().closed() ? all.size() - 1 : 0);
        for (Sketch.Piece piece : outline.pieces()) {
            line(layer, last, piece.at().along(piece.from(), piece.radius()));
            if (piece.radius() > 0) {
                boolean isCircle = Math.abs(piece.to() - piece.from()) > 2 * Math.PI - 1e-9;
                put(
                        0,
                        isCircle ? "CIRCLE" : "ARC",
                        8,
                        layer,
                        10,
                        piece.at().x() * MM,
                        20,
                        piece.at().y() * MM,
                        40,
                        piece.radius() * MM);
                if (!isCircle) {
                    put(
                            50,
                            Math.toDegrees(Math.min(piece.from(), piece.to())),
                            51,
                            Math.toDegrees(Math.max(piece.from(), piece.to())));
                }
            }
            last = piece.at().along(piece.to(), piece.radius());
        }
    }

    private void line(String layer, Point from, Point to) {
        if (from.distanceTo(to) > 1e-9) {
            put(0, "LINE", 8, layer, 10, from.x() * MM, 20, from.y() * MM, 11, to.x() * MM, 21, to.y() * MM);
        }
    }

    private void mark(Mark mark, String layer, double scale) {
        UnaryOperator<Point> real = paper -> new Point(paper.x() / scale, -paper.y() / scale);
        if (mark instanceof Mark.Word word) {
            Point at = real.apply(word.at());
            // A percent sign or a backslash would begin a control code.
            String letters = word.text()
                    .chars()
                    .mapToObj(c -> c == 'Ø'
                            ? "%%c"
                            : c < ' ' || c == 0xA0
                                    ? " "
                                    : c > '~' || c == '%' || c == '\\' || c == '^'
                                            ? "\\U+%04X".formatted(c)
                                            : Character.toString(c))
                    .collect(Collectors.joining());
            put(
                    0,
                    "TEXT",
                    8,
                    layer,
                    10,
                    at.x() * MM,
                    20,
                    at.y() * MM,
                    40,
                    0.62 * word.size() * MM / scale,
                    1,
                    letters,
                    50,
                    Math.toDegrees(word.angle()));
        } else if (mark instanceof Mark.Stroke stroke) {
            List<Point> points = stroke.points().stream().map(real).toList();
            IntStream.range(stroke.closed() ? 0 : 1, points.size())
                    .forEach(i -> line(layer, points.get((i + points.size() - 1) % points.size()), points.get(i)));
        }
    }

    /** Group codes and their values, in turn. */
    private void put(Object... pairs) {
        for (Object item : pairs) {
            text.append(item instanceof Double number ? String.format(Locale.ROOT, "%.4f", number) : item)
                    .append("\r\n");
        }
    }
}
