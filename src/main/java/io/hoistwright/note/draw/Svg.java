package io.hoistwright.note.draw;

import io.hoistwright.formula.Numbers;
import io.hoistwright.message.Markup;
import java.util.stream.Collectors;

/** Writes a picture as SVG that holds nothing but lines and escaped text. */
public final class Svg {
    private Svg() {}

    public static String of(Box picture, String title) {
        StringBuilder svg = new StringBuilder(
                "<svg xmlns=\"http://www.w3.org/2000/svg\" role=\"img\" viewBox=\"0 0 %1$s %2$s\" width=\"%1$spt\" height=\"%2$spt\""
                        .formatted(number(picture.width()), number(picture.height())));
        svg.append(
                        " font-family=\"'DejaVu Sans Condensed', Arial, sans-serif\" stroke-linejoin=\"round\" style=\"max-width:100%;height:auto;background:#fff\"><title>")
                .append(Markup.escape(title))
                .append("</title>");
        picture.marks()
                .forEach(mark -> svg.append(mark instanceof Mark.Word word ? word(word) : stroke((Mark.Stroke) mark)));
        return svg.append("</svg>").toString();
    }

    private static String stroke(Mark.Stroke stroke) {
        return "<%s points=\"%s\" fill=\"%s\" stroke=\"#000\" stroke-width=\"%s\"%s/>"
                .formatted(
                        stroke.closed() ? "polygon" : "polyline",
                        stroke.points().stream()
                                .map(point -> number(point.x()) + "," + number(point.y()))
                                .collect(Collectors.joining(" ")),
                        stroke.fill() == Mark.NO_FILL ? "none" : "#%06x".formatted(stroke.fill()),
                        number(stroke.width()),
                        stroke.dashes().isEmpty()
                                ? ""
                                : " stroke-dasharray=\""
                                        + stroke.dashes().stream()
                                                .map(Svg::number)
                                                .collect(Collectors.joining(" ")) + "\"");
    }

    /** The reader may lack the font, so each text is held to the width that it was given room for. */
    private static String word(Mark.Word word) {
        return "<text transform=\"translate(%s %s) rotate(%s)\" font-size=\"%s\" textLength=\"%s\" lengthAdjust=\"spacingAndGlyphs\" fill=\"#000\">%s</text>"
                .formatted(
                        number(word.at().x()),
                        number(word.at().y()),
                        number(-Math.toDegrees(word.angle())),
                        number(word.size()),
                        number(word.width()),
                        Markup.escape(word.text().replace(' ', '\u00A0')));
    }

    private static String number(double value) {
        return Numbers.format(Math.round(value * 100) / 100.0, 8);
    }
}
