package io.hoistwright.note.docx;

import io.hoistwright.message.Markup;
import io.hoistwright.note.document.Document;
import io.hoistwright.note.draw.Box;
import io.hoistwright.note.draw.Mark;
import java.awt.geom.AffineTransform;
import java.awt.geom.PathIterator;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Writes marks as a group of Word's own vector shapes. Texts become contours, so that they stand exactly where they were put. */
final class Shapes {
    private static final double EMU = 12_700;
    private static final String NAMESPACE = "http://schemas.microsoft.com/office/word/2010/wordprocessingGroup";

    private record Style(double width, List<Double> dashes, int fill) {}

    private int ids;

    static long emu(double points) {
        return Math.round(points * EMU);
    }

    String inline(double width, double height, String description, String namespace, String content) {
        return "<w:r><w:drawing><wp:inline>" + extent(width, height) + graphic(description, namespace, content)
                + "</wp:inline></w:drawing></w:r>";
    }

    String picture(Box picture, String description) {
        return inline(picture.width(), picture.height(), description, NAMESPACE, group(picture));
    }

    /** Behind the text, over the whole page. */
    String background(List<Mark> marks) {
        return "<w:r><w:drawing><wp:anchor simplePos=\"0\" relativeHeight=\"1\" behindDoc=\"1\" locked=\"0\" layoutInCell=\"1\" allowOverlap=\"1\"><wp:simplePos x=\"0\" y=\"0\"/>"
                + "<wp:positionH relativeFrom=\"page\"><wp:posOffset>0</wp:posOffset></wp:positionH><wp:positionV relativeFrom=\"page\"><wp:posOffset>0</wp:posOffset></wp:positionV>"
                + extent(Document.PAGE_WIDTH, Document.PAGE_HEIGHT) + "<wp:wrapNone/>"
                + graphic("", NAMESPACE, group(new Box(Document.PAGE_WIDTH, 0, Document.PAGE_HEIGHT, marks)))
                + "</wp:anchor></w:drawing></w:r>";
    }

    private static String extent(double width, double height) {
        return "<wp:extent cx=\"" + emu(width) + "\" cy=\"" + emu(height) + "\"/>";
    }

    private String graphic(String description, String namespace, String content) {
        return "<wp:docPr id=\"%d\" name=\"Figure %1$d\" descr=\"%s\"/><a:graphic><a:graphicData uri=\"%s\">%s</a:graphicData></a:graphic>"
                .formatted(++ids, Markup.escape(description), namespace, content);
    }

    /** Neighbouring lines of one style share a shape. */
    private static String group(Box picture) {
        String size = "cx=\"" + emu(picture.width()) + "\" cy=\"" + emu(picture.height()) + "\"";
        List<Map.Entry<Style, StringBuilder>> shapes = new ArrayList<>();
        for (Mark mark : picture.marks()) {
            Style style = mark instanceof Mark.Stroke stroke
                    ? new Style(stroke.width(), stroke.dashes(), stroke.fill())
                    : new Style(0, List.of(), Mark.BLACK);
            if (shapes.isEmpty()
                    || style.fill != Mark.NO_FILL
                    || !shapes.get(shapes.size() - 1).getKey().equals(style)) {
                shapes.add(Map.entry(style, new StringBuilder()));
            }
            shapes.get(shapes.size() - 1)
                    .getValue()
                    .append(mark instanceof Mark.Stroke stroke ? path(stroke) : path((Mark.Word) mark));
        }
        return shapes.stream()
                .filter(shape -> !shape.getValue().isEmpty())
                .map(shape -> "<wps:wsp><wps:cNvSpPr/><wps:spPr><a:xfrm><a:off x=\"0\" y=\"0\"/><a:ext " + size
                        + "/></a:xfrm>"
                        + "<a:custGeom><a:avLst/><a:gdLst/><a:ahLst/><a:cxnLst/><a:rect l=\"0\" t=\"0\" r=\"r\" b=\"b\"/><a:pathLst><a:path w=\""
                        + emu(picture.width()) + "\" h=\"" + emu(picture.height()) + "\">"
                        + shape.getValue() + "</a:path></a:pathLst></a:custGeom>" + paint(shape.getKey())
                        + "</wps:spPr><wps:bodyPr/></wps:wsp>")
                .collect(Collectors.joining(
                        "",
                        "<wpg:wgp><wpg:cNvGrpSpPr/><wpg:grpSpPr><a:xfrm><a:off x=\"0\" y=\"0\"/><a:ext " + size
                                + "/><a:chOff x=\"0\" y=\"0\"/><a:chExt " + size + "/></a:xfrm></wpg:grpSpPr>",
                        "</wpg:wgp>"));
    }

    private static String paint(Style style) {
        String dashes = style.dashes.isEmpty()
                ? ""
                : "<a:prstDash val=\"" + (style.dashes.size() > 2 ? "lgDashDot" : "dash") + "\"/>";
        return (style.fill == Mark.NO_FILL ? "<a:noFill/>" : solid(style.fill)) + "<a:ln w=\"" + emu(style.width)
                + "\">" + (style.width == 0 ? "<a:noFill/>" : solid(Mark.BLACK) + dashes + "<a:round/>") + "</a:ln>";
    }

    private static String solid(int colour) {
        return "<a:solidFill><a:srgbClr val=\"%06X\"/></a:solidFill>".formatted(colour);
    }

    private static String step(boolean begins, double x, double y) {
        return "<a:%s><a:pt x=\"%s\" y=\"%s\"/></a:%1$s>".formatted(begins ? "moveTo" : "lnTo", emu(x), emu(y));
    }

    private static String path(Mark.Stroke stroke) {
        return IntStream.range(0, stroke.points().size())
                        .mapToObj(i -> step(
                                i == 0,
                                stroke.points().get(i).x(),
                                stroke.points().get(i).y()))
                        .collect(Collectors.joining())
                + (stroke.closed() ? "<a:close/>" : "");
    }

    private static String path(Mark.Word word) {
        AffineTransform place =
                AffineTransform.getTranslateInstance(word.at().x(), word.at().y());
        place.rotate(-word.angle());
        StringBuilder path = new StringBuilder();
        double[] point = new double[6];
        for (PathIterator contour =
                        word.font().outline(word.text(), word.size()).getPathIterator(place, 0.03);
                !contour.isDone();
                contour.next()) {
            int kind = contour.currentSegment(point);
            path.append(
                    kind == PathIterator.SEG_CLOSE
                            ? "<a:close/>"
                            : step(kind == PathIterator.SEG_MOVETO, point[0], point[1]));
        }
        return path.toString();
    }
}
