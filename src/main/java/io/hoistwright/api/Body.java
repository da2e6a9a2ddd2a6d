package io.hoistwright.api;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.hoistwright.message.BadInputException;
import io.hoistwright.message.Message;
import io.hoistwright.message.Place;
import io.hoistwright.message.RefusedException;
import io.hoistwright.selection.brief.Json;
import io.hoistwright.table.FileTree;
import io.hoistwright.table.Utf8;
import io.quarkus.vertx.http.runtime.CurrentVertxRequest;
import io.vertx.core.http.HttpServerRequest;
import jakarta.inject.Singleton;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads a request's body, within a limit and whatever its media type is said to be. */
@Singleton
final class Body {
    static final int LARGEST_UPLOAD_MB = FileTree.LARGEST_FILE_MB;

    /** Room for a brief that is fed by the whole result of a sequence. */
    private static final int LARGEST_JSON_MB = 4;

    private static final int MOST_DISCARDED_MB = 4 * LARGEST_UPLOAD_MB;

    private final CurrentVertxRequest request;

    Body(CurrentVertxRequest request) {
        this.request = request;
    }

    static void requireAnnouncedSize(@Nullable String length, int mostMegabytes) {
        if (length != null && length.matches("\\d{1,18}") && Long.parseLong(length) > (long) mostMegabytes << 20) {
            throw tooLarge(mostMegabytes);
        }
    }

    private static RefusedException tooLarge(int mostMegabytes) {
        return RefusedException.tooLarge("This request may have a body of {0} MB.", mostMegabytes);
    }

    /** Many clients read no answer until they have sent everything. One that never stops is cut off. */
    static void discard(HttpServerRequest refused) {
        if (!refused.isEnded()) {
            refused.handler(chunk -> {
                        if (refused.bytesRead() > (long) MOST_DISCARDED_MB << 20) {
                            refused.connection().close();
                        }
                    })
                    .resume();
        }
    }

    byte[] upload(InputStream in) {
        return bytes(in, LARGEST_UPLOAD_MB);
    }

    private byte[] bytes(InputStream in, int mostMegabytes) {
        try (in) {
            requireAnnouncedSize(request.getCurrent().request().getHeader("Content-Length"), mostMegabytes);
            byte[] content = in.readNBytes((mostMegabytes << 20) + 1);
            if (content.length > mostMegabytes << 20) {
                throw tooLarge(mostMegabytes);
            }
            return content;
        } catch (IOException e) {
            throw new RefusedException(RefusedException.Reason.MALFORMED, "The body was cut short.");
        }
    }

    /** An empty body stands for an object without keys. */
    ObjectNode json(InputStream in) {
        byte[] content = bytes(in, LARGEST_JSON_MB);
        Place place = Place.of("body");
        try {
            String text = Utf8.decode(content, place);
            if ((text.isBlank() ? JsonNodeFactory.instance.objectNode() : Json.parse(text, place))
                    instanceof ObjectNode object) {
                return object;
            }
            throw new BadInputException(place, "Send one JSON object.");
        } catch (BadInputException e) {
            throw new RefusedException(
                    RefusedException.Reason.MALFORMED, Message.verbatim(e.getMessage()), e.problems());
        }
    }

    Fields fields(InputStream in, String... keys) {
        ObjectNode json = json(in);
        Json.allow(json, "", List.of(keys));
        return new Fields(json);
    }
}
