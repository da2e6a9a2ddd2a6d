package io.hoistwright.note.draw;

import static java.util.Objects.requireNonNull;

import java.awt.geom.AffineTransform;
import java.awt.geom.Path2D;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.text.Normalizer;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.fontbox.ttf.CmapLookup;
import org.apache.fontbox.ttf.GlyphData;
import org.apache.fontbox.ttf.TTFParser;
import org.apache.fontbox.ttf.TrueTypeFont;
import org.apache.pdfbox.io.RandomAccessReadBuffer;

/** The faces of DejaVu Sans Condensed, which has Latin, Cyrillic, Greek and the signs of formulas. */
public enum Font {
    REGULAR(""),
    BOLD("-Bold"),
    ITALIC("-Oblique");

    private static final Map<Font, Metrics> METRICS = new ConcurrentHashMap<>();

    private final String suffix;

    /** A font file is read as it is used, so one thread at a time may use it. */
    private record Metrics(TrueTypeFont file, CmapLookup glyphs, Map<Integer, Double> widths) {}

    Font(String suffix) {
        this.suffix = suffix;
    }

    public InputStream open() {
        return requireNonNull(Font.class.getResourceAsStream(
                "/net/sf/jasperreports/fonts/dejavu/DejaVuSansCondensed" + suffix + ".ttf"));
    }

    private Metrics metrics() {
        return METRICS.computeIfAbsent(this, absent -> {
            try (InputStream in = open()) {
                TrueTypeFont file = new TTFParser().parse(new RandomAccessReadBuffer(in));
                return new Metrics(file, file.getUnicodeCmapLookup(), new ConcurrentHashMap<>());
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        });
    }

    /** A control character becomes a space, and a letter that the font lacks a box. */
    public String printable(String text) {
        StringBuilder printable = new StringBuilder();
        Normalizer.normalize(text, Normalizer.Form.NFC)
                .codePoints()
                .forEach(point -> printable.appendCodePoint(
                        Character.isISOControl(point) || Character.getType(point) == Character.FORMAT
                                ? ' '
                                : point <= 0xFFFF && metrics().glyphs.getGlyphId(point) > 0 ? point : '□'));
        return printable.toString();
    }

    public double width(String text, double size) {
        Metrics metrics = metrics();
        return size
                * printable(text)
                        .codePoints()
                        .mapToDouble(point -> metrics.widths.computeIfAbsent(point, absent -> {
                            try {
                                return (double) metrics.file.getAdvanceWidth(metrics.glyphs.getGlyphId(point))
                                        / metrics.file.getUnitsPerEm();
                            } catch (IOException e) {
                                throw new UncheckedIOException(e);
                            }
                        }))
                        .sum();
    }

    /** The text's contours, from the left end of its baseline, with y downwards. */
    public synchronized Path2D outline(String text, double size) {
        Metrics metrics = metrics();
        Path2D contours = new Path2D.Double();
        double x = 0;
        try {
            double scale = size / metrics.file.getUnitsPerEm();
            for (int point : printable(text).codePoints().toArray()) {
                GlyphData glyph = metrics.file.getGlyph().getGlyph(metrics.glyphs.getGlyphId(point));
                if (glyph != null) {
                    contours.append(
                            glyph.getPath().getPathIterator(new AffineTransform(scale, 0, 0, -scale, x, 0)), false);
                }
                x += width(Character.toString(point), size);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return contours;
    }
}
