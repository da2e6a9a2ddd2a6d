package io.hoistwright.table.read;

import io.hoistwright.message.Lookalikes;
import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Brings the ways of writing one heading to one form. */
final class Words {
    private static final Pattern SPACES = Pattern.compile("[\\s\\h\\v]++");
    private static final Pattern RAISED = Pattern.compile(" ?<sup>([^<]{0,9})</sup>");
    private static final Pattern MARKUP = Pattern.compile("</?(?:b|i|sub)>|[\\u00AD\\u200B\\uFEFF]");
    private static final Pattern TOKEN = Pattern.compile("\\p{L}++|\\p{N}++(?:[.,]\\d++)?|[№Ø⌀×<>≤≥]");
    /** Words that say nothing about which figure a column holds. */
    private static final Pattern NOISE = Pattern.compile("не (?:менее|более|менше|більше)|not? (?:less|more) than"
            + "|(?<!\\p{L})(?:гост|дсту|gost|din|iso) ?\\d[\\d.–-]*+|['’ʼ`]");

    private static final Set<String> FILLERS = Set.of(
            "a", "an", "the", "of", "at", "in", "for", "and", "в", "у", "на", "по", "при", "для", "и", "і", "та");

    private Words() {}

    /** On one line, without markup, and with full-width characters as ordinary ones. */
    static String plain(String text) {
        if (text.chars().allMatch(c -> c > ' ' && c < 127 && c != '<')) {
            return text;
        }
        StringBuilder narrow = new StringBuilder(Normalizer.normalize(text, Normalizer.Form.NFC));
        for (int i = 0; i < narrow.length(); i++) {
            char c = narrow.charAt(i);
            narrow.setCharAt(i, c >= '！' && c <= '～' ? (char) (c - '！' + '!') : c);
        }
        String raised =
                RAISED.matcher(narrow).replaceAll(match -> Matcher.quoteReplacement(CellFormat.raised(match.group(1))));
        return SPACES.matcher(MARKUP.matcher(raised).replaceAll(""))
                .replaceAll(" ")
                .strip();
    }

    static List<String> tokens(String text) {
        return TOKEN.matcher(NOISE.matcher(text.toLowerCase(Locale.ROOT)).replaceAll(""))
                .results()
                .map(MatchResult::group)
                .filter(token -> !FILLERS.contains(token))
                .map(Lookalikes::fold)
                .toList();
    }

    /** Equal for headings with the same words in any order. Every word counts: one more may name another figure. */
    static String key(String text) {
        return String.join(" ", new TreeSet<>(tokens(text)));
    }

    /** The choice that a text spells. One that starts with a digit must be exact: 3m and 3М are different classes. */
    static Optional<String> choice(String text, List<String> choices) {
        if (choices.contains(text)) {
            return Optional.of(text);
        }
        List<String> alike = choices.stream()
                .filter(choice -> !text.isEmpty() && Character.isLetter(text.charAt(0)))
                .filter(choice -> loose(choice).equals(loose(text)))
                .toList();
        return alike.size() == 1 ? Optional.of(alike.get(0)) : Optional.empty();
    }

    private static String loose(String text) {
        return Lookalikes.fold(plain(text)).replaceAll("[ _-]", "_");
    }
}
