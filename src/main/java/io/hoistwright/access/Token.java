package io.hoistwright.access;

import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** An API token, without its secret. It acts with whatever role its owner has at the time. */
public record Token(
        long id,
        String owner,
        String label,
        Instant createdAt,
        @Nullable Instant expiresAt,
        @Nullable Instant revokedAt) {
    public boolean worksAt(Instant now) {
        return revokedAt == null && (expiresAt == null || now.isBefore(expiresAt));
    }
}
