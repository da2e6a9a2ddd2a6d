package io.hoistwright.table;

import io.hoistwright.message.BadInputException;
import io.hoistwright.message.Place;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.stream.IntStream;

/** Decodes text strictly, because a replaced character could change a designation without anyone seeing it. */
public final class Utf8 {
    private static final String BYTE_ORDER_MARK = "\uFEFF";

    private Utf8() {}

    /** Also reads UTF-16 that says what it is by a byte-order mark, as Windows writes it. */
    public static String decode(byte[] content, Place place) {
        int start = content.length < 2 ? 0 : ByteBuffer.wrap(content).getChar();
        Charset charset = start == 0xFFFE || start == 0xFEFF ? StandardCharsets.UTF_16 : StandardCharsets.UTF_8;
        ByteBuffer bytes = ByteBuffer.wrap(content);
        try {
            String text = charset.newDecoder().decode(bytes).toString();
            return text.startsWith(BYTE_ORDER_MARK) ? text.substring(1) : text;
        } catch (CharacterCodingException e) {
            int line = 1
                    + (int) IntStream.range(0, bytes.position())
                            .filter(i -> content[i] == '\n')
                            .count();
            throw new BadInputException(place.atLine(line), "The file is not UTF-8 text. Save it as UTF-8.");
        }
    }
}
