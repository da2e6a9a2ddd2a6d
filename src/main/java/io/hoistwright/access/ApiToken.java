package io.hoistwright.access;

import io.quarkus.hibernate.orm.panache.PanacheEntityBase;
import jakarta.persistence.Entity;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

@Entity
@SuppressWarnings("UnusedVariable") // Some fields are read only by queries.
class ApiToken extends PanacheEntityBase {
    @Id
    @GeneratedValue(strategy = GenerationType.IDENTITY)
    private long id;

    private String owner;
    private String label;
    private String secretHash;
    private Instant createdAt;
    private @Nullable Instant expiresAt;
    private @Nullable Instant revokedAt;

    ApiToken() {}

    ApiToken(String owner, String label, String secretHash, Instant createdAt, @Nullable Instant expiresAt) {
        this.owner = owner;
        this.label = label;
        this.secretHash = secretHash;
        this.createdAt = createdAt;
        this.expiresAt = expiresAt;
    }

    Token view() {
        return new Token(id, owner, label, createdAt, expiresAt, revokedAt);
    }

    void revoke(Instant at) {
        revokedAt = at;
    }
}
