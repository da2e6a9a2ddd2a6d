package io.hoistwright.api;

import io.hoistwright.database.Page;
import io.hoistwright.database.Window;
import io.hoistwright.message.BadInputException;
import io.hoistwright.message.Label;
import io.hoistwright.message.Place;
import io.hoistwright.message.Spelling;
import io.hoistwright.table.Column;
import io.quarkus.vertx.http.runtime.CurrentVertxRequest;
import io.vertx.core.MultiMap;
import jakarta.inject.Singleton;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jboss.resteasy.reactive.RestResponse;
import org.jspecify.annotations.Nullable;

/** A request's query parameters. An unknown one is refused, since a filter that is passed over would mislead. */
@Singleton
final class Query {
    private static final int DEFAULT_LIMIT = 50;

    private final CurrentVertxRequest request;

    Query(CurrentVertxRequest request) {
        this.request = request;
    }

    private MultiMap parameters() {
        return request.getCurrent().queryParams();
    }

    Query allow(String... names) {
        for (String name : parameters().names()) {
            if (!List.of(names).contains(name)) {
                throw new BadInputException(
                        Place.NOWHERE, Spelling.unknown("The query parameter {0} is not known.", name, List.of(names)));
            }
        }
        return this;
    }

    String text(String name) {
        return Objects.toString(parameters().get(name), "");
    }

    String language(String fallback) {
        return text("lang").isEmpty()
                ? fallback
                : BadInputException.locate(
                        Place.field("lang"),
                        () -> Column.choice("", Label.LANGUAGES).requireChoice(text("lang")));
    }

    List<String> texts(String name) {
        return parameters().getAll(name);
    }

    @Nullable
    Long number(String name) {
        return Fields.parseNumber(name, text(name));
    }

    /** One page of a list, with the list's length in {@code X-Total-Count} and the next page in {@code Link}. */
    <T> RestResponse<List<T>> page(Function<Window, Page<T>> list, String... filters) {
        allow(Stream.concat(Stream.of(filters), Stream.of("offset", "limit")).toArray(String[]::new));
        Window window = new Window(bounded("offset", 0), bounded("limit", DEFAULT_LIMIT));
        Page<T> page = list.apply(window);
        RestResponse.ResponseBuilder<List<T>> response =
                RestResponse.ResponseBuilder.ok(page.items()).header("X-Total-Count", page.total());
        long next = (long) window.offset() + window.limit();
        if (next < page.total()) {
            String kept = parameters().entries().stream()
                    .filter(entry -> !entry.getKey().equals("offset"))
                    .map(entry ->
                            entry.getKey() + "=" + URLEncoder.encode(entry.getValue(), StandardCharsets.UTF_8) + "&")
                    .collect(Collectors.joining());
            response.header(
                    "Link",
                    "<" + request.getCurrent().request().path() + "?" + kept + "offset=" + next + ">; rel=\"next\"");
        }
        return response.build();
    }

    private int bounded(String name, int fallback) {
        return (int) Math.min(Integer.MAX_VALUE, Objects.requireNonNullElse(number(name), (long) fallback));
    }
}
