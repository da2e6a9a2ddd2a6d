package io.hoistwright.api;

import jakarta.inject.Singleton;
import jakarta.ws.rs.NotFoundException;
import jakarta.ws.rs.WebApplicationException;
import jakarta.ws.rs.core.Response;
import org.jboss.resteasy.reactive.server.ServerExceptionMapper;

/** Turns whatever a route throws into problem details. */
@Singleton
final class Failures {
    @ServerExceptionMapper({Throwable.class, WebApplicationException.class, NotFoundException.class})
    public Response respond(Throwable failure) {
        return ProblemDetails.of(failure).response();
    }
}
