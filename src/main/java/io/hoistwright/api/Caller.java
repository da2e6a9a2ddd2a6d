package io.hoistwright.api;

import io.hoistwright.access.Person;
import io.hoistwright.message.RefusedException;
import io.quarkus.vertx.http.runtime.CurrentVertxRequest;
import jakarta.inject.Singleton;
import jakarta.ws.rs.container.ResourceInfo;
import org.jboss.resteasy.reactive.server.ServerRequestFilter;

/** The person behind the request in hand, as the {@link Gate} found them. */
@Singleton
final class Caller {
    static final String KEY = Caller.class.getName();

    private final CurrentVertxRequest request;

    Caller(CurrentVertxRequest request) {
        this.request = request;
    }

    Person person() {
        Person person = request.getCurrent().get(KEY);
        if (person == null) {
            throw Gate.anonymous();
        }
        return person;
    }

    String address() {
        return request.getCurrent().request().remoteAddress().host();
    }

    @ServerRequestFilter
    public void requireRole(ResourceInfo route) {
        Needs needs = route.getResourceMethod().getAnnotation(Needs.class);
        if (needs == null) {
            throw new RefusedException(RefusedException.Reason.FORBIDDEN, "This route is closed.");
        }
        person().require(needs.value());
    }
}
