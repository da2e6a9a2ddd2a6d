package io.hoistwright.api;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.hoistwright.database.Sql;
import io.hoistwright.message.BadInputException;
import io.hoistwright.message.Problem;
import io.hoistwright.message.RefusedException;
import io.hoistwright.selection.brief.Json;
import io.hoistwright.selection.validation.Validation;
import io.hoistwright.server.Incidents;
import io.netty.handler.codec.http.HttpResponseStatus;
import io.vertx.core.buffer.Buffer;
import io.vertx.ext.web.RoutingContext;
import jakarta.ws.rs.WebApplicationException;
import jakarta.ws.rs.core.Response;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** A failure as RFC 9457 describes it. */
record ProblemDetails(int status, String detail, List<Problem> problems, Duration retryAfter) {
    private static final String MEDIA_TYPE = "application/problem+json";

    private ProblemDetails(int status, String detail) {
        this(status, detail, List.of(), Duration.ZERO);
    }

    static ProblemDetails of(Throwable failure) {
        if (failure instanceof RefusedException refused) {
            return new ProblemDetails(
                    statusOf(refused.reason()), refused.sentence().text(), refused.problems(), refused.retryAfter());
        }
        if (failure instanceof BadInputException bad) {
            return new ProblemDetails(422, bad.getMessage(), bad.problems(), Duration.ZERO);
        }
        if (failure instanceof WebApplicationException web && web.getResponse().getStatus() < 500) {
            return new ProblemDetails(
                    web.getResponse().getStatus(),
                    "The API has nothing for this path, method and media type. /q/openapi lists its routes.");
        }
        String detail = Incidents.describe(failure).text();
        return Sql.isOutage(failure)
                ? new ProblemDetails(503, detail, List.of(), Duration.ofSeconds(2))
                : new ProblemDetails(500, detail);
    }

    private static int statusOf(RefusedException.Reason reason) {
        return switch (reason) {
            case MALFORMED -> 400;
            case NOT_SIGNED_IN -> 401;
            case FORBIDDEN -> 403;
            case NOT_FOUND -> 404;
            case CONFLICT -> 409;
            case STALE -> 412;
            case TOO_LARGE -> 413;
            case INVALID -> 422;
            case TOO_OFTEN -> 429;
        };
    }

    private Map<String, String> headers() {
        Map<String, String> headers = new HashMap<>(Map.of("Content-Type", MEDIA_TYPE));
        if (status == 401) {
            headers.put("WWW-Authenticate", "Basic realm=\"Hoistwright\", charset=\"UTF-8\", Bearer");
        }
        if (!retryAfter.isZero()) {
            headers.put("Retry-After", Long.toString(retryAfter.toSeconds()));
        }
        return headers;
    }

    private byte[] body() {
        ObjectNode json = JsonNodeFactory.instance
                .objectNode()
                .put("type", "about:blank")
                .put("title", HttpResponseStatus.valueOf(status).reasonPhrase())
                .put("status", status)
                .put("detail", detail);
        if (!problems.isEmpty()) {
            Validation.write(problems, json.putArray("problems"));
        }
        return Json.compact(json).getBytes(StandardCharsets.UTF_8);
    }

    Response response() {
        Response.ResponseBuilder response = Response.status(status).entity(body());
        headers().forEach(response::header);
        return response.build();
    }

    void send(RoutingContext context) {
        headers().forEach(context.response()::putHeader);
        Body.discard(context.request());
        context.response().setStatusCode(status).end(Buffer.buffer(body()));
    }
}
