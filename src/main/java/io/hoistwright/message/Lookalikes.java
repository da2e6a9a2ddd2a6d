package io.hoistwright.message;

import java.util.Locale;

/** Cyrillic letters that look like Latin ones. People type either, and cannot see the difference. */
public final class Lookalikes {
    private static final String CYRILLIC = "АВЕЁКМНОРСТУХІЇаеёорсухії";
    private static final String LATIN = "ABEEKMHOPCTYXIIaeeopcyxii";

    private Lookalikes() {}

    /** With each such letter as its Latin twin, in the same case. */
    public static String latin(String text) {
        StringBuilder twins = new StringBuilder(text);
        for (int i = 0; i < twins.length(); i++) {
            int twin = twins.charAt(i) < 128 ? -1 : CYRILLIC.indexOf(twins.charAt(i));
            if (twin >= 0) {
                twins.setCharAt(i, LATIN.charAt(twin));
            }
        }
        return twins.toString();
    }

    /** Equal for texts that look alike in capitals. */
    public static String fold(String text) {
        return latin(Typed.folded(text).toUpperCase(Locale.ROOT)).toLowerCase(Locale.ROOT);
    }
}
