package io.hoistwright.access;

import io.hoistwright.message.RefusedException;
import io.quarkus.oidc.AccessTokenCredential;
import io.quarkus.oidc.TenantIdentityProvider;
import io.quarkus.security.AuthenticationFailedException;
import io.quarkus.security.identity.SecurityIdentity;
import jakarta.enterprise.inject.Instance;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.Comparator;
import java.util.stream.Stream;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.eclipse.microprofile.jwt.JsonWebToken;

/** Admits people whom an OpenID Connect provider vouches for. Their role is a group such as {@code hoistwright-designer}. */
@Singleton
public final class SingleSignOn {
    private static final String GROUP_PREFIX = "hoistwright-";

    private final Accounts accounts;
    private final Instance<TenantIdentityProvider> provider;
    private final boolean enabled;

    SingleSignOn(
            Accounts accounts,
            Instance<TenantIdentityProvider> provider,
            @ConfigProperty(name = "quarkus.oidc.tenant-enabled") boolean enabled) {
        this.accounts = accounts;
        this.provider = provider;
        this.enabled = enabled;
    }

    public boolean isEnabled() {
        return enabled;
    }

    public Person withAccessToken(String token) {
        try {
            return admit(provider.get()
                    .authenticate(new AccessTokenCredential(token))
                    .await()
                    .atMost(Duration.ofSeconds(30)));
        } catch (AuthenticationFailedException e) {
            throw unknown();
        }
    }

    public Person admit(SecurityIdentity identity) {
        if (!(identity.getPrincipal() instanceof JsonWebToken token) || token.getSubject() == null) {
            throw unknown();
        }
        Role role = Stream.of(Role.values())
                .filter(candidate -> identity.getRoles().stream()
                        .anyMatch(group -> group.replaceFirst("^/", "")
                                .replace('_', '-')
                                .equals(GROUP_PREFIX + candidate.id().replace('_', '-'))))
                .max(Comparator.naturalOrder())
                .orElseThrow(() -> new RefusedException(
                        RefusedException.Reason.FORBIDDEN,
                        "The identity provider gives you no role here. Ask to join a group such as {0}.",
                        GROUP_PREFIX + "viewer"));
        Person person = accounts.admit(
                token.getIssuer() + " " + token.getSubject(),
                token.getName(),
                token.claim("name").map(Object::toString).orElse(""),
                role);
        if (person.disabled()) {
            throw new RefusedException(RefusedException.Reason.FORBIDDEN, "Your account is disabled.");
        }
        return person;
    }

    private static RefusedException unknown() {
        return new RefusedException(RefusedException.Reason.NOT_SIGNED_IN, "The token is unknown, expired or revoked.");
    }
}
