package io.hoistwright.message;

import java.util.function.UnaryOperator;

/** Something that reads differently in each language. Its {@code toString} is what programs and the command line get. */
public interface Localized {
    String in(String language);

    static Localized of(String plain, UnaryOperator<String> inLanguage) {
        return new Localized() {
            @Override
            public String in(String language) {
                return inLanguage.apply(language);
            }

            @Override
            public String toString() {
                return plain;
            }
        };
    }
}
