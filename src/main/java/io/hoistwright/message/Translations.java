package io.hoistwright.message;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.Map;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;

/** The program's own sentences in each language, by their English text. One that is not there stays English. */
public final class Translations {
    private static final Map<String, Map<String, String>> BY_ENGLISH = load();

    private Translations() {}

    private static Map<String, Map<String, String>> load() {
        Map<String, Map<String, String>> rows = new HashMap<>();
        try (InputStream in = requireNonNull(Translations.class.getResourceAsStream("/translations.csv"));
                CSVParser parser = CSVParser.parse(
                        in,
                        StandardCharsets.UTF_8,
                        CSVFormat.RFC4180.builder().setHeader().get())) {
            parser.forEach(row -> rows.put(row.get("en"), row.toMap()));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return rows;
    }

    public static String of(String english, String language) {
        return BY_ENGLISH.getOrDefault(english, Map.of()).getOrDefault(language, english);
    }
}
