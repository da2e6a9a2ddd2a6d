package io.hoistwright.access;

import com.fasterxml.jackson.annotation.JsonValue;
import io.hoistwright.message.BadInputException;
import io.hoistwright.message.Place;
import io.hoistwright.message.Spelling;
import java.util.Locale;
import java.util.stream.Stream;

/** What a person may do. Each role includes those before it. */
public enum Role {
    /** Reads everything but the accounts and the audit log. */
    VIEWER,
    /** Makes projects and selections, and signs off other people's. */
    DESIGNER,
    /** Edits, approves and publishes norms and catalogs. */
    NORM_KEEPER,
    /** Manages accounts and settings, and reads the audit log. */
    ADMIN;

    @JsonValue
    public String id() {
        return name().toLowerCase(Locale.ROOT);
    }

    public static Role of(String id) {
        return Stream.of(values())
                .filter(role -> role.id().equals(id))
                .findFirst()
                .orElseThrow(() -> new BadInputException(
                        Place.field("role"),
                        Spelling.unknown(
                                "There is no role {0}.",
                                id, Stream.of(values()).map(Role::id).toList())));
    }
}
