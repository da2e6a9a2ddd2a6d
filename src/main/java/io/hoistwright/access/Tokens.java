package io.hoistwright.access;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import io.hoistwright.database.Sql;
import io.hoistwright.message.BadInputException;
import io.hoistwright.message.Place;
import io.hoistwright.message.RefusedException;
import io.hoistwright.message.Typed;
import io.hoistwright.table.ContentHash;
import io.quarkus.panache.common.Sort;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** API tokens. Only a hash of each secret is stored. */
@Singleton
public final class Tokens {
    public static final String PREFIX = "hw_";

    private static final int MOST_WORKING = 100;

    /** A new token, with the secret that is shown this once. */
    public record Issued(@JsonUnwrapped Token details, String token) {}

    private final Sql sql;
    private final AuditLog audit;

    Tokens(Sql sql, AuditLog audit) {
        this.sql = sql;
        this.audit = audit;
    }

    public Issued issue(Person actor, String label, @Nullable Instant expiresAt) {
        actor.require(Role.VIEWER);
        String secret = PREFIX + Passwords.random(24);
        return Sql.transaction(() -> {
            Instant now = sql.now();
            if (expiresAt != null && !expiresAt.isAfter(now)) {
                throw new BadInputException(Place.field("expires_at"), "This is in the past.");
            }
            if (ApiToken.count("owner = ?1 and revokedAt is null", actor.name()) >= MOST_WORKING) {
                throw RefusedException.conflict("You have {0} tokens already. Revoke one.", MOST_WORKING);
            }
            ApiToken token = new ApiToken(
                    actor.name(), Typed.line("label", label, 200), ContentHash.ofTexts(secret), now, expiresAt);
            token.persist();
            audit.record(
                    actor,
                    "token.issued",
                    "token " + token.view().id(),
                    token.view().label());
            return new Issued(token.view(), secret);
        });
    }

    /** One's own; for an admin, everyone's. */
    public List<Token> list(Person actor) {
        return Sql.transaction(() -> ApiToken.<ApiToken>stream(
                        "owner = ?1 or true = ?2", Sort.descending("id"), actor.name(), actor.may(Role.ADMIN))
                .map(ApiToken::view)
                .toList());
    }

    public void revoke(Person actor, long id) {
        Sql.inTransaction(() -> {
            ApiToken token = ApiToken.<ApiToken>findByIdOptional(id)
                    .filter(found -> found.view().owner().equals(actor.name()) || actor.may(Role.ADMIN))
                    .orElseThrow(() -> RefusedException.notFound("You have no token {0}.", id));
            if (token.view().revokedAt() == null) {
                token.revoke(sql.now());
                audit.record(actor, "token.revoked", "token " + id, token.view().label());
            }
        });
    }

    public Person owner(String secret) {
        return Sql.transaction(() -> ApiToken.<ApiToken>find("secretHash", ContentHash.ofTexts(secret))
                .firstResultOptional()
                .map(ApiToken::view)
                .filter(token -> token.worksAt(Instant.now()))
                .flatMap(token -> Account.named(token.owner()))
                .map(Account::person)
                .filter(person -> !person.disabled())
                .orElseThrow(() -> new RefusedException(
                        RefusedException.Reason.NOT_SIGNED_IN, "The token is unknown, expired or revoked.")));
    }
}
