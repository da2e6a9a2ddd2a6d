package io.hoistwright.api;

import io.hoistwright.access.Person;
import io.hoistwright.access.SignIn;
import io.hoistwright.access.SingleSignOn;
import io.hoistwright.access.Tokens;
import io.hoistwright.message.RefusedException;
import io.quarkus.vertx.http.runtime.RouteConstants;
import io.quarkus.vertx.http.runtime.filters.Filters;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.ext.web.Router;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import jakarta.ws.rs.NotFoundException;
import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Stands before the API and the metrics: finds out who is asking, and refuses what is too much, before any body is read. */
@Singleton
final class Gate {
    /** After Quarkus's host and CORS checks. */
    private static final int PRIORITY = 250;

    private static final Pattern GUARDED = Pattern.compile("/+(api|q)([/;].*)?", Pattern.DOTALL);
    private static final Pattern OPEN =
            Pattern.compile("/q/(health(/(live|ready|started))?|openapi(\\.json|\\.yaml)?)/?");

    private static final Pattern CLIMBS = Pattern.compile("(?i)/(\\.|%2e){2}(/|$)");

    private final SignIn signIn;
    private final Tokens tokens;
    private final SingleSignOn singleSignOn;
    private final RateLimit rateLimit;

    Gate(SignIn signIn, Tokens tokens, SingleSignOn singleSignOn, RateLimit rateLimit) {
        this.signIn = signIn;
        this.tokens = tokens;
        this.singleSignOn = singleSignOn;
        this.rateLimit = rateLimit;
    }

    void register(@Observes Filters filters) {
        filters.register(this::guard, PRIORITY);
    }

    /** Without this, the console would answer an unknown path of the API with a page. */
    void registerUnknownPaths(@Observes Router router) {
        Stream.of("/api/*", "/q/*")
                .forEach(path -> router.route(path)
                        .order(RouteConstants.ROUTE_ORDER_DEFAULT - 1)
                        .handler(context ->
                                ProblemDetails.of(new NotFoundException()).send(context)));
    }

    private void guard(RoutingContext context) {
        String path = context.normalizedPath();
        if (!(GUARDED.matcher(path).matches()
                        || GUARDED.matcher(context.request().path()).matches())
                || OPEN.matcher(path).matches()) {
            context.next();
            return;
        }
        context.vertx()
                .executeBlocking(() -> admit(context.request()), false)
                .onComplete(
                        person -> context.put(Caller.KEY, person).next(),
                        failure -> ProblemDetails.of(failure).send(context));
    }

    private Person admit(HttpServerRequest request) {
        Person person = identify(request);
        rateLimit.count(person.name());
        // A browser repeats a password that it was once given, also for a form on another site.
        if (!request.method().name().equals("GET")
                && List.of("cross-site", "same-site").contains(String.valueOf(request.getHeader("Sec-Fetch-Site")))) {
            throw new RefusedException(
                    RefusedException.Reason.FORBIDDEN, "A page of another site may not make this request.");
        }
        Body.requireAnnouncedSize(request.getHeader("Content-Length"), Body.LARGEST_UPLOAD_MB);
        // Such a path is resolved before it is routed, and would name another file than the one that was typed.
        if (CLIMBS.matcher(request.path()).find()) {
            throw new RefusedException(RefusedException.Reason.MALFORMED, "A path may not hold \"..\".");
        }
        return person;
    }

    private Person identify(HttpServerRequest request) {
        String[] header =
                Objects.toString(request.getHeader("Authorization"), "").strip().split(" +", 2);
        if (header.length == 2 && header[0].equalsIgnoreCase("Bearer")) {
            return singleSignOn.isEnabled() && !header[1].startsWith(Tokens.PREFIX)
                    ? singleSignOn.withAccessToken(header[1])
                    : tokens.owner(header[1]);
        }
        String[] pair = header.length == 2 && header[0].equalsIgnoreCase("Basic")
                ? decoded(header[1]).split(":", 2)
                : new String[0];
        if (pair.length != 2) {
            throw anonymous();
        }
        return signIn.withPassword(pair[0], pair[1], request.remoteAddress().host());
    }

    private static String decoded(String base64) {
        try {
            return new String(Base64.getDecoder().decode(base64), StandardCharsets.UTF_8);
        } catch (IllegalArgumentException e) {
            return "";
        }
    }

    static RefusedException anonymous() {
        return new RefusedException(
                RefusedException.Reason.NOT_SIGNED_IN,
                "Sign in with HTTP Basic, or send a token as \"Authorization: Bearer …\".");
    }
}
