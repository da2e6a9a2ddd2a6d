package io.hoistwright.table.read;

import io.hoistwright.message.BadInputException;
import io.hoistwright.message.Message;
import io.hoistwright.message.Place;
import io.hoistwright.message.Problems;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Decodes a text file. A code page is told by the words that the table is expected to have, and never silently. */
public final class Encodings {
    static final List<String> CODE_PAGES = List.of("windows-1251", "KOI8-R", "KOI8-U", "IBM866", "windows-1252");

    private static final int SAMPLE = 1 << 16;
    private static final Pattern WORD = Pattern.compile("\\p{L}++");
    private static final Pattern ODD_WORD = Pattern.compile(
            ".*(?:\\p{Ll}\\p{Lu}|[a-zA-Z]\\p{IsCyrillic}|\\p{IsCyrillic}[a-zA-Z]|[À-ÿ]{2}|[\\p{L}&&[^a-zA-ZÀ-ÿА-яЁёІіЇїЄєҐґ]]).*");
    private static final Pattern ODD_SIGN = Pattern.compile("[^\\p{ASCII}\\p{L}\\h№§°·²³×–—«»±“”’…]");
    private static final Pattern DESIGNATION = Pattern.compile("[А-Я]{1,8}[ -]?\\d|\\d[А-Я]");
    private static final String COMMON_LETTERS = "оаеинтрсвлкмі";

    /** A file's text, and the name of the encoding that it was read in. */
    public record Decoded(String text, String encoding) {}

    private Encodings() {}

    /** For a file with no expected words. The caller must tell the user which encoding was taken. */
    public static Decoded guess(byte[] content, Place file) {
        return decode(content, "", word -> false, file, new Problems());
    }

    static Decoded decode(byte[] content, String hint, Predicate<String> isExpected, Place file, Problems warnings) {
        Optional<Charset> marked = marked(content);
        if (marked.isPresent() || !hint.isEmpty()) {
            Charset charset = marked.orElseGet(() -> named(hint, content));
            return decodeAs(content, charset, file);
        }
        Optional<Charset> wide = wide(content);
        if (wide.isPresent() || isMostlyUtf8(content)) {
            return decodeAs(content, wide.orElse(StandardCharsets.UTF_8), file);
        }
        String best = "";
        long bestScore = Long.MIN_VALUE;
        for (String page : CODE_PAGES) {
            String sample = sample(content, page);
            long score = 20 * knownWords(sample, isExpected) + likelihood(sample);
            if (score > bestScore) {
                best = page;
                bestScore = score;
            }
        }
        Decoded decoded = decodeAs(content, Charset.forName(best), file);
        if (knownWords(sample(content, best), isExpected) == 0) {
            warnings.add(
                    file,
                    "The file does not say its encoding, and is read as {0}. If {1} looks wrong, choose another.",
                    best,
                    Message.quote(example(decoded.text())));
        }
        return decoded;
    }

    private static Charset named(String name, byte[] content) {
        try {
            Charset charset = Charset.forName(name.strip());
            return charset.equals(StandardCharsets.UTF_16) ? wide(content).orElse(charset) : charset;
        } catch (IllegalArgumentException e) {
            throw new BadInputException(
                    "The encoding {0} is not known. Use one of: {1}.", Message.quote(name), TableReader.ENCODINGS);
        }
    }

    private static Optional<Charset> marked(byte[] content) {
        String start = new String(content, 0, Math.min(4, content.length), StandardCharsets.ISO_8859_1);
        if (start.equals("ÿþ\0\0") || start.equals("\0\0þÿ")) {
            return Optional.of(Charset.forName("UTF-32"));
        }
        return Stream.of(StandardCharsets.UTF_8, StandardCharsets.UTF_16LE, StandardCharsets.UTF_16BE)
                .filter(charset ->
                        start.startsWith(new String("\uFEFF".getBytes(charset), StandardCharsets.ISO_8859_1)))
                .findFirst();
    }

    /** In UTF-16 the digits and separators have a zero byte, always on the same side. */
    private static Optional<Charset> wide(byte[] content) {
        int[] zeros = new int[2];
        int length = Math.min(content.length, SAMPLE);
        for (int i = 0; i < length; i++) {
            zeros[i % 2] += content[i] == 0 ? 1 : 0;
        }
        return Math.abs(zeros[0] - zeros[1]) * 20 <= length
                ? Optional.empty()
                : Optional.of(zeros[1] > zeros[0] ? StandardCharsets.UTF_16LE : StandardCharsets.UTF_16BE);
    }

    /** UTF-8 with a few bad bytes is damaged, and must not pass for a code page. */
    private static boolean isMostlyUtf8(byte[] content) {
        String text = new String(content, StandardCharsets.UTF_8);
        long bad = text.chars().filter(c -> c == 0xFFFD).count();
        return bad == 0 || text.chars().filter(c -> c > 127).count() > 3 * bad;
    }

    private static Decoded decodeAs(byte[] content, Charset charset, Place file) {
        ByteBuffer bytes = ByteBuffer.wrap(content);
        String text;
        try {
            text = charset.newDecoder().decode(bytes).toString();
        } catch (CharacterCodingException e) {
            long line = 1
                    + IntStream.range(0, bytes.position())
                            .filter(i -> content[i] == '\n')
                            .count();
            throw new BadInputException(
                    file.atLine((int) line),
                    "This line is not {0} text. Choose the encoding, or save the file as UTF-8.",
                    charset.name());
        }
        if (text.indexOf(0) >= 0) {
            throw new BadInputException("This kind of file cannot be read. Save the table as XLSX or CSV.");
        }
        return new Decoded(text, charset.name());
    }

    /** From a little before the first byte that tells the code pages apart. */
    private static String sample(byte[] content, String page) {
        int first = 0;
        while (first < content.length && content[first] >= 0) {
            first++;
        }
        int start = Math.max(0, first - 20);
        return new String(content, start, Math.min(SAMPLE, content.length - start), Charset.forName(page));
    }

    private static Stream<String> foreignWords(String text) {
        return WORD.matcher(text)
                .results()
                .map(MatchResult::group)
                .filter(word -> word.length() < 100 && word.chars().anyMatch(c -> c > 127));
    }

    private static long knownWords(String text, Predicate<String> isExpected) {
        return foreignWords(text)
                .filter(word -> word.length() > 3 && isExpected.test(word))
                .count();
    }

    private static long likelihood(String text) {
        long words = foreignWords(text)
                .mapToLong(word -> UnitText.isMeasure(word) && word.length() > 1
                        ? 2L * word.length()
                        : ODD_WORD.matcher(word).matches()
                                ? -3L * word.length()
                                : word.toLowerCase(Locale.ROOT)
                                        .chars()
                                        .filter(c -> COMMON_LETTERS.indexOf(c) >= 0)
                                        .count())
                .sum();
        return words
                + 3 * DESIGNATION.matcher(text).results().count()
                - 5 * ODD_SIGN.matcher(text).results().count();
    }

    private static String example(String text) {
        Matcher foreign =
                Pattern.compile("\\w{0,9}\\P{ASCII}[^,;\\t\\r\\n]{0,30}").matcher(text);
        return foreign.find() ? foreign.group() : "";
    }
}
