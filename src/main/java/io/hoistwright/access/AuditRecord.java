package io.hoistwright.access;

import io.hoistwright.table.ContentHash;
import java.time.Instant;

/**
 * One change. Its hash covers its fields and the hash of the record before it.
 *
 * @param subject what was changed, such as {@code release 4}
 * @param digest the hash of what was stored, or empty
 */
public record AuditRecord(
        long id, Instant at, String actor, String action, String subject, String detail, String digest, String hash) {
    /** What its hash must be. The first record follows the empty text. */
    public String hashAfter(String previous) {
        return ContentHash.ofTexts(previous, Long.toString(id), at.toString(), actor, action, subject, detail, digest);
    }
}
