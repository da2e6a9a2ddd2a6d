package io.hoistwright.table;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.Stream;

/** SHA-256 over a list of pieces. Each is preceded by its length, so that no two lists run together alike. */
public final class ContentHash {
    private ContentHash() {}

    public static String of(List<byte[]> pieces) {
        MessageDigest digest = newDigest();
        for (byte[] piece : pieces) {
            digest.update(
                    ByteBuffer.allocate(Integer.BYTES).putInt(piece.length).array());
            digest.update(piece);
        }
        return HexFormat.of().formatHex(digest.digest());
    }

    public static MessageDigest newDigest() {
        try {
            return MessageDigest.getInstance("SHA-256");
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("Every Java runtime has SHA-256", e);
        }
    }

    public static String of(byte[] content) {
        return of(List.of(content));
    }

    public static String ofTexts(String... texts) {
        return of(Stream.of(texts)
                .map(text -> text.getBytes(StandardCharsets.UTF_8))
                .toList());
    }
}
