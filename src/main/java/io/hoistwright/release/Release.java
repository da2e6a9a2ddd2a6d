package io.hoistwright.release;

import io.hoistwright.table.ContentHash;
import java.time.Instant;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A published tree of rules and catalogs.
 *
 * @param hash the content hash, which results name as their {@code release}
 * @param parent the release that it changes
 */
public record Release(
        long id,
        String hash,
        @Nullable Long parent,
        String title,
        String reason,
        String author,
        @Nullable String approver,
        Instant publishedAt,
        Instant effectiveFrom) {
    /** What the audit log holds of it. */
    public String digest() {
        return ContentHash.ofTexts(
                hash,
                String.valueOf(parent),
                title,
                reason,
                author,
                Objects.toString(approver, ""),
                publishedAt.toString(),
                effectiveFrom.toString());
    }
}
