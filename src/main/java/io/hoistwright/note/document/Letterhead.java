package io.hoistwright.note.document;

import java.util.Optional;

/** Whose note it is. */
public record Letterhead(String office, Optional<Logo> logo) {
    public static final Letterhead NONE = new Letterhead("", Optional.empty());
}
