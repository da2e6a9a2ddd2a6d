package io.hoistwright.console;

import com.vaadin.flow.router.QueryParameters;
import com.vaadin.flow.router.RouteParameters;
import io.hoistwright.message.Place;
import io.hoistwright.message.RefusedException;
import io.hoistwright.selection.brief.Brief;
import io.hoistwright.selection.brief.BriefJson;
import io.hoistwright.selection.brief.Json;
import io.hoistwright.table.FileTree;
import io.hoistwright.table.Utf8;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.Deflater;
import java.util.zip.DeflaterOutputStream;
import java.util.zip.Inflater;
import java.util.zip.InflaterInputStream;

/** What a screen's URL says. */
public record Address(RouteParameters route, QueryParameters query) {
    /** A URL below the console's root, with those of the parameters, given as name and value, that are not empty. */
    public static String of(String path, String... parameters) {
        String query = IntStream.range(0, parameters.length / 2)
                .filter(pair -> !parameters[2 * pair + 1].isEmpty())
                .mapToObj(pair -> parameters[2 * pair] + "="
                        + URLEncoder.encode(parameters[2 * pair + 1], StandardCharsets.UTF_8)
                                .replace("+", "%20"))
                .collect(Collectors.joining("&"));
        return query.isEmpty() ? path : path + "?" + query;
    }

    /** A brief as a parameter, so that a page survives a reload and can be sent to a colleague. */
    public static String packed(Brief brief) {
        Deflater deflater = new Deflater(9, true);
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (OutputStream out = new DeflaterOutputStream(bytes, deflater)) {
            out.write(Json.compact(BriefJson.write(brief)).getBytes(StandardCharsets.UTF_8));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } finally {
            deflater.end();
        }
        return Base64.getUrlEncoder().withoutPadding().encodeToString(bytes.toByteArray());
    }

    public String text(String name) {
        return route.get(name).or(() -> query.getSingleParameter(name)).orElse("");
    }

    public Optional<Long> number(String name) {
        if (!text(name).matches("\\d{0,18}")) {
            throw damaged();
        }
        return Optional.of(text(name)).filter(text -> !text.isEmpty()).map(Long::valueOf);
    }

    public Optional<Brief> brief() {
        if (text("brief").isEmpty()) {
            return Optional.empty();
        }
        Inflater inflater = new Inflater(true);
        try (InputStream in = new InflaterInputStream(
                new ByteArrayInputStream(Base64.getUrlDecoder().decode(text("brief"))), inflater)) {
            return Optional.of(BriefJson.read(
                    Json.parse(Utf8.decode(FileTree.read(in, Place.NOWHERE, 1), Place.NOWHERE), Place.NOWHERE)));
        } catch (IOException | IllegalArgumentException e) {
            throw damaged();
        } finally {
            inflater.end();
        }
    }

    public static RefusedException damaged() {
        return RefusedException.notFound("This link is damaged or cut short.");
    }
}
