package io.hoistwright.note.document;

import io.hoistwright.message.BadInputException;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.NoSuchElementException;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.stream.ImageInputStream;
import javax.imageio.stream.MemoryCacheImageInputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;

/** An office's logo. It is decoded and written anew as PNG, so that nothing but its pixels gets into a note. */
public final class Logo {
    public static final int LARGEST_MB = 2;

    private static final int MOST_PIXELS_A_SIDE = 3000;
    private static final double HEIGHT = 16 * Document.MM;
    private static final double WIDEST = 55 * Document.MM;

    private final byte[] png;
    private final double aspect;

    private Logo(byte[] png, double aspect) {
        this.png = png;
        this.aspect = aspect;
    }

    public static Logo read(byte[] content) {
        try (ImageInputStream in = new MemoryCacheImageInputStream(new ByteArrayInputStream(content))) {
            ImageReader reader = ImageIO.getImageReaders(in).next();
            reader.setInput(in);
            if (content.length > LARGEST_MB << 20
                    || Math.max(reader.getWidth(0), reader.getHeight(0)) > MOST_PIXELS_A_SIDE
                    || !List.of("png", "jpeg").contains(reader.getFormatName().toLowerCase(Locale.ROOT))) {
                throw refusal();
            }
            BufferedImage image = reader.read(0);
            ByteArrayOutputStream png = new ByteArrayOutputStream();
            try (MemoryCacheImageOutputStream out = new MemoryCacheImageOutputStream(png)) {
                ImageIO.write(image, "png", out);
            }
            return new Logo(png.toByteArray(), (double) image.getWidth() / image.getHeight());
        } catch (IOException | NoSuchElementException | IllegalArgumentException | IndexOutOfBoundsException e) {
            throw refusal();
        }
    }

    private static BadInputException refusal() {
        return new BadInputException(
                "A logo must be a PNG or JPEG picture of up to {0} MB and {1} pixels a side.",
                LARGEST_MB, MOST_PIXELS_A_SIDE);
    }

    public byte[] png() {
        return png.clone();
    }

    /** On the page, in points. */
    public double width() {
        return Math.min(WIDEST, HEIGHT * aspect);
    }

    public double height() {
        return width() / aspect;
    }
}
