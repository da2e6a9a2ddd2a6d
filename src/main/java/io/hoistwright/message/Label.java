package io.hoistwright.message;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;

/** A name from a rulebook or catalog, by language code. English stands in for a language that is missing. */
public record Label(Map<String, String> byLanguage) implements Localized {
    public static final List<String> LANGUAGES = List.of("en", "uk", "ru");

    public static Label of(String english) {
        return new Label(Map.of("en", english));
    }

    @Override
    public String in(String language) {
        return byLanguage.getOrDefault(language, english());
    }

    public String english() {
        return byLanguage.getOrDefault("en", "");
    }

    public Label map(UnaryOperator<String> change) {
        Map<String, String> changed = new HashMap<>(byLanguage);
        changed.replaceAll((language, text) -> change.apply(text));
        return new Label(Map.copyOf(changed));
    }

    @Override
    public String toString() {
        return english();
    }
}
