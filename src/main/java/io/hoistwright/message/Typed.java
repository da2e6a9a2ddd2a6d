package io.hoistwright.message;

import java.text.Normalizer;
import java.util.Locale;

/** Checks free text before it is stored. */
public final class Typed {
    private Typed() {}

    /** One line that must be filled. */
    public static String line(String field, String text, int longest) {
        if (text.isBlank()) {
            throw new BadInputException(Place.field(field), "This must be filled in.");
        }
        if (text.strip().codePoints().anyMatch(Character::isISOControl)) {
            throw new BadInputException(Place.field(field), "Write this on one line, without control characters.");
        }
        return paragraph(field, text, longest);
    }

    /** Any number of lines, or none. */
    public static String paragraph(String field, String text, int longest) {
        if (text.length() > longest) {
            throw new BadInputException(Place.field(field), "This may have {0} characters. Shorten it.", longest);
        }
        if (text.codePoints().anyMatch(point -> point == 0 || Character.getType(point) == Character.SURROGATE)) {
            throw new BadInputException(Place.field(field), "This holds a character that is not text. Remove it.");
        }
        return text.strip();
    }

    /** For matching without regard to case, whatever the database's locale. */
    public static String folded(String text) {
        return Normalizer.normalize(text.strip(), Normalizer.Form.NFC)
                .toLowerCase(Locale.ROOT)
                .replace("\0", "");
    }
}
