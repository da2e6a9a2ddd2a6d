package io.hoistwright.api;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.hoistwright.message.BadInputException;
import io.hoistwright.message.Message;
import io.hoistwright.message.Place;
import io.hoistwright.selection.brief.Json;
import io.hoistwright.table.Column;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The single values of a JSON object in a request. A null counts as left out. */
record Fields(ObjectNode json) {
    /** Moves some keys out of an object. */
    static Fields takenFrom(ObjectNode json, String... keys) {
        ObjectNode taken = json.objectNode();
        Stream.of(keys).filter(json::has).forEach(key -> taken.set(key, json.remove(key)));
        return new Fields(taken);
    }

    Optional<String> find(String key) {
        return json.hasNonNull(key) ? Optional.of(Json.text(json.get(key), key)) : Optional.empty();
    }

    String text(String key) {
        return find(key).orElse("");
    }

    boolean flag(String key, boolean fallback) {
        return find(key).map(text -> parseFlag(key, text)).orElse(fallback);
    }

    @Nullable
    Long id(String key) {
        return parseNumber(key, text(key));
    }

    /** A date alone means its first moment in the server's time zone. */
    @Nullable
    Instant time(String key) {
        String text = text(key);
        try {
            if (text.isEmpty() || text.matches("\\d{4}-.*")) {
                return text.isEmpty()
                        ? null
                        : text.contains("T")
                                ? OffsetDateTime.parse(text).toInstant()
                                : LocalDate.parse(text)
                                        .atStartOfDay(ZoneId.systemDefault())
                                        .toInstant();
            }
            throw new DateTimeException(text);
        } catch (DateTimeException e) {
            throw new BadInputException(
                    Place.field(key),
                    "{0} is not a date. Write it like 2031-01-31 or 2031-01-31T09:00:00+02:00.",
                    Message.quote(text));
        }
    }

    static boolean parseFlag(String key, String text) {
        if (!List.of("true", "false", "").contains(text)) {
            throw new BadInputException(Place.field(key), "Write true or false.");
        }
        return text.equals("true");
    }

    static @Nullable Long parseNumber(String key, String text) {
        if (!text.isEmpty() && !text.matches("\\d{1,18}")) {
            throw new BadInputException(Place.field(key), "{0} is not a whole number.", Message.quote(text));
        }
        return text.isEmpty() ? null : Long.valueOf(text);
    }

    /** A constant by its name in small letters; empty for an empty text. */
    static <E extends Enum<E>> Optional<E> parseChoice(String key, String text, E[] constants) {
        List<String> names = Stream.of(constants)
                .map(constant -> constant.name().toLowerCase(Locale.ROOT))
                .toList();
        return Optional.of(text)
                .filter(given -> !given.isEmpty())
                .map(given -> constants[
                        names.indexOf(BadInputException.locate(
                                Place.field(key),
                                () -> Column.choice(key, names).requireChoice(given)))]);
    }
}
