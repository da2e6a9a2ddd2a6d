package io.hoistwright.message;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.SortedSet;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.junit.jupiter.api.Test;

class TranslationsTest {
    private static List<String> placeholders(String text) {
        return Template.names(text).stream().distinct().sorted().toList();
    }

    @Test
    void everySentenceHasEachLanguageWithTheSameArgumentsAndNoneIsLeftOver() throws IOException {
        List<String> listed = new ArrayList<>();
        try (CSVParser rows = CSVParser.parse(
                Path.of("src/main/resources/translations.csv"),
                StandardCharsets.UTF_8,
                CSVFormat.RFC4180.builder().setHeader().get())) {
            rows.forEach(row -> {
                listed.add(row.get("en"));
                for (String language : List.of("uk", "ru")) {
                    assertThat(row.get(language)).as(row.get("en")).containsPattern("\\p{IsCyrillic}");
                    assertThat(placeholders(row.get(language)))
                            .as(row.get(language))
                            .isEqualTo(placeholders(row.get("en")));
                }
            });
        }
        SortedSet<String> used = Templates.inSource();
        assertThat(used.stream().filter(text -> !listed.contains(text)))
                .as("not translated")
                .isEmpty();
        assertThat(listed.stream().filter(text -> !used.contains(text)))
                .as("no longer used")
                .isEmpty();
        assertThat(listed).doesNotHaveDuplicates();
    }

    @Test
    void argumentsAreTranslatedInTurnAndTypedTextIsNot() {
        Message message = Message.of("{0} and {1}", Message.of("Cancel"), "Cancel {0}");
        assertThat(message.in("uk")).startsWith("Скасувати").endsWith("Cancel {0}");
        assertThat(message.text()).isEqualTo("Cancel and Cancel {0}");
    }
}
