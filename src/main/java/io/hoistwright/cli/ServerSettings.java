package io.hoistwright.cli;

import io.hoistwright.access.Passwords;
import io.hoistwright.message.BadInputException;
import io.hoistwright.message.Place;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;

/** Turns Hoistwright's environment variables into Quarkus's settings. */
final class ServerSettings {
    private static final String PASSWORD = "HOISTWRIGHT_ADMIN_PASSWORD";
    private static final String ISSUER = "HOISTWRIGHT_OIDC_ISSUER";
    private static final String CLIENT = "HOISTWRIGHT_OIDC_CLIENT_ID";
    private static final Map<String, String> RENAMED = Map.of(
            ISSUER,
            "quarkus.oidc.auth-server-url",
            CLIENT,
            "quarkus.oidc.client-id",
            "HOISTWRIGHT_OIDC_CLIENT_SECRET",
            "quarkus.oidc.credentials.secret",
            "HOISTWRIGHT_OIDC_ROLES_CLAIM",
            "quarkus.oidc.roles.role-claim-path",
            "HOISTWRIGHT_OIDC_AUDIENCE",
            "quarkus.oidc.token.audience",
            "HOISTWRIGHT_TRUSTED_PROXIES",
            "quarkus.http.proxy.trusted-proxies");

    private ServerSettings() {}

    static Map<String, String> from(Map<String, String> environment) {
        Predicate<String> isSet = name -> !environment.getOrDefault(name, "").isBlank();
        Map<String, String> settings = new HashMap<>();
        if (!environment.getOrDefault(PASSWORD, "").isEmpty()) {
            Passwords.requireUsable(environment.getOrDefault(PASSWORD, ""), Place.field(PASSWORD));
        }
        if (isSet.test(ISSUER)) {
            if (!isSet.test(CLIENT)) {
                throw new BadInputException(Place.field(CLIENT), "This must be set beside {0}.", ISSUER);
            }
            settings.put("quarkus.oidc.tenant-enabled", "true");
            // Otherwise a token that was issued for any other application would do.
            settings.put("quarkus.oidc.token.audience", environment.getOrDefault(CLIENT, ""));
        }
        if (isSet.test("HOISTWRIGHT_TRUSTED_PROXIES")) {
            settings.put("quarkus.http.proxy.proxy-address-forwarding", "true");
            settings.put("quarkus.http.proxy.enable-forwarded-host", "true");
        }
        RENAMED.forEach((name, setting) -> {
            if (isSet.test(name)) {
                settings.put(setting, environment.getOrDefault(name, "").replace("$", "\\$"));
            }
        });
        for (String name : List.of("HOISTWRIGHT_SELECTION_SECONDS", "HOISTWRIGHT_REQUESTS_PER_MINUTE")) {
            if (isSet.test(name) && !environment.getOrDefault(name, "").matches("[1-9]\\d{0,8}")) {
                throw new BadInputException(Place.field(name), "This must be a whole number above zero.");
            }
        }
        return settings;
    }
}
