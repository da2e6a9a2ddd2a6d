package io.hoistwright.testing;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.security.KeyPair;
import java.security.KeyPairGenerator;
import java.security.Signature;
import java.security.interfaces.RSAPublicKey;
import java.time.Instant;
import java.util.Base64;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** An OpenID Connect provider on the loopback. Its sign-in page admits whoever {@link #signsIn} last named. */
public final class IdentityProvider implements AutoCloseable {
    public static final String CLIENT = "hoistwright";

    private final KeyPair key =
            Server.unchecked(() -> KeyPairGenerator.getInstance("RSA").generateKeyPair());
    private final HttpServer http =
            Server.unchecked(() -> HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0));
    private volatile String next = "";

    public IdentityProvider() {
        RSAPublicKey open = (RSAPublicKey) key.getPublic();
        serve(
                "/.well-known/openid-configuration",
                () ->
                        "{'issuer': '%1$s', 'jwks_uri': '%1$s/keys', 'authorization_endpoint': '%1$s/authorize', 'token_endpoint': '%1$s/token'}"
                                .formatted(issuer()));
        serve(
                "/keys",
                () -> "{'keys': [{'kty': 'RSA', 'use': 'sig', 'kid': '1', 'n': '%s', 'e': '%s'}]}"
                        .formatted(
                                encoded(open.getModulus().toByteArray()),
                                encoded(open.getPublicExponent().toByteArray())));
        serve(
                "/token",
                () -> "{'id_token': '%1$s', 'access_token': '%1$s', 'token_type': 'Bearer', 'expires_in': 600}"
                        .formatted(next));
        http.createContext("/authorize", exchange -> {
            exchange.getResponseHeaders()
                    .add(
                            "Location",
                            parameter(exchange, "redirect_uri") + "?code=1&state=" + parameter(exchange, "state"));
            exchange.sendResponseHeaders(302, -1);
            exchange.close();
        });
        http.start();
    }

    private static String parameter(HttpExchange exchange, String name) {
        return URLDecoder.decode(
                exchange.getRequestURI().getRawQuery().replaceFirst("(?:.*&)?" + name + "=([^&]*).*", "$1"),
                StandardCharsets.UTF_8);
    }

    private void serve(String path, Supplier<String> json) {
        http.createContext(path, exchange -> {
            byte[] body = json.get().replace('\'', '"').getBytes(StandardCharsets.UTF_8);
            exchange.getResponseHeaders().add("Content-Type", "application/json");
            exchange.sendResponseHeaders(200, body.length);
            exchange.getResponseBody().write(body);
            exchange.close();
        });
    }

    public String issuer() {
        return "http://127.0.0.1:" + http.getAddress().getPort();
    }

    public Server serving(Server server) {
        return server.with("HOISTWRIGHT_OIDC_ISSUER", issuer())
                .with("HOISTWRIGHT_OIDC_CLIENT_ID", CLIENT)
                .with("HOISTWRIGHT_OIDC_CLIENT_SECRET", "a secret that is at least 32 characters long");
    }

    public void signsIn(String name, String group) {
        next = token(name, group, CLIENT, 600);
    }

    public String token(String name, String group, String audience, int secondsLeft) {
        long now = Instant.now().getEpochSecond();
        String claims =
                "{'iss': '%s', 'sub': 'id-%s', 'preferred_username': '%2$s', 'aud': '%s', 'groups': ['%s'], 'iat': %d, 'exp': %d}"
                        .formatted(issuer(), name, audience, group, now - 1000, now + secondsLeft);
        String signed = Stream.of("{'alg': 'RS256', 'kid': '1'}", claims)
                .map(part -> encoded(part.replace('\'', '"').getBytes(StandardCharsets.UTF_8)))
                .collect(Collectors.joining("."));
        return Server.unchecked(() -> {
            Signature signature = Signature.getInstance("SHA256withRSA");
            signature.initSign(key.getPrivate());
            signature.update(signed.getBytes(StandardCharsets.UTF_8));
            return signed + "." + encoded(signature.sign());
        });
    }

    private static String encoded(byte[] bytes) {
        return Base64.getUrlEncoder().withoutPadding().encodeToString(bytes);
    }

    @Override
    public void close() {
        http.stop(0);
    }
}
