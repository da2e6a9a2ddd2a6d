package io.hoistwright.access;

import io.hoistwright.message.Typed;
import io.hoistwright.table.ContentHash;
import io.quarkus.hibernate.orm.panache.PanacheEntityBase;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.Id;
import java.time.Instant;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

@Entity
@SuppressWarnings("UnusedVariable") // Some fields are read only by queries.
class Account extends PanacheEntityBase {
    @Id
    private String name;

    private String foldedName;
    private String fullName;

    @Enumerated(EnumType.STRING)
    private Role role;

    private @Nullable String passwordHash;
    private @Nullable String subject;
    private boolean disabled;
    private Instant createdAt;

    Account() {}

    Account(
            String name,
            String fullName,
            Role role,
            @Nullable String passwordHash,
            @Nullable String subject,
            Instant createdAt) {
        this.name = name;
        this.foldedName = Typed.folded(name);
        this.fullName = fullName;
        this.role = role;
        this.passwordHash = passwordHash;
        this.subject = subject;
        this.createdAt = createdAt;
    }

    static Optional<Account> named(String name) {
        return find("foldedName", Typed.folded(name)).firstResultOptional();
    }

    Person person() {
        return new Person(name, fullName, role, disabled, subject != null);
    }

    Optional<String> passwordHash() {
        return Optional.ofNullable(passwordHash);
    }

    String stamp() {
        return ContentHash.ofTexts(passwordHash().orElse(""));
    }

    void change(String newFullName, Role newRole, boolean nowDisabled) {
        fullName = newFullName;
        role = newRole;
        disabled = nowDisabled;
    }

    void changePassword(String hash) {
        passwordHash = hash;
    }
}
