package io.hoistwright.access;

import io.hoistwright.message.BadInputException;
import io.hoistwright.message.Place;
import io.hoistwright.table.ContentHash;
import io.quarkus.elytron.security.common.BcryptUtil;
import java.security.SecureRandom;
import java.text.Normalizer;
import java.util.HexFormat;

/** Hashes passwords with bcrypt, and makes random secrets. */
public final class Passwords {
    private static final int SHORTEST = 8;
    private static final int LONGEST = 200;
    private static final SecureRandom RANDOM = new SecureRandom();

    private Passwords() {}

    static String requireUsable(String password) {
        return requireUsable(password, Place.field("password"));
    }

    public static String requireUsable(String password, Place place) {
        if (password.length() < SHORTEST || password.length() > LONGEST) {
            throw new BadInputException(place, "A password must have from {0} to {1} characters.", SHORTEST, LONGEST);
        }
        return password;
    }

    static String hash(String password) {
        return BcryptUtil.bcryptHash(shortened(password));
    }

    static boolean matches(String password, String hash) {
        return BcryptUtil.matches(shortened(password), hash);
    }

    /** Bcrypt reads 72 bytes, which is only 36 Cyrillic letters. */
    private static String shortened(String password) {
        return ContentHash.ofTexts(Normalizer.normalize(password, Normalizer.Form.NFC));
    }

    static String random(int bytes) {
        byte[] secret = new byte[bytes];
        RANDOM.nextBytes(secret);
        return HexFormat.of().formatHex(secret);
    }
}
