package io.hoistwright.selection.brief;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.core.util.Separators;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectWriter;
import com.fasterxml.jackson.databind.json.JsonMapper;
import io.hoistwright.message.BadInputException;
import io.hoistwright.message.Place;
import io.hoistwright.message.Spelling;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Reads JSON strictly: a key given twice or text after the end is an error, since either could hide a figure. */
public final class Json {
    private static final JsonMapper MAPPER = new JsonMapper(JsonFactory.builder()
            .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
            // A bare NaN is let through here so that it is refused with the name of its field.
            .enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
            .streamReadConstraints(StreamReadConstraints.builder()
                    .maxNestingDepth(20)
                    .maxNumberLength(60)
                    .build())
            .enable(StreamWriteFeature.WRITE_BIGDECIMAL_AS_PLAIN)
            .build());
    private static final ObjectWriter PRETTY = MAPPER.writer(new DefaultPrettyPrinter(Separators.createDefaultInstance()
                    .withObjectFieldValueSpacing(Separators.Spacing.AFTER)
                    .withArrayEmptySeparator("")
                    .withObjectEmptySeparator(""))
            .withObjectIndenter(new DefaultIndenter("  ", "\n")));

    private static final JsonMapper OWN = new JsonMapper();

    private Json() {}

    /** Reads what this program wrote, which may nest deeper than a user's file may. */
    public static JsonNode parseOwn(String text) {
        try {
            return OWN.readTree(text);
        } catch (JsonProcessingException e) {
            throw new UncheckedIOException(e);
        }
    }

    public static JsonNode parse(String text, Place file) {
        try (JsonParser parser = MAPPER.createParser(text)) {
            JsonNode root = MAPPER.readTree(parser);
            if (root == null) {
                throw new BadInputException(file, "The file is empty.");
            }
            if (parser.nextToken() != null) {
                throw new BadInputException(
                        file.atLine(parser.currentLocation().getLineNr()),
                        "More follows the end of the JSON. Put several briefs in an array.");
            }
            return root;
        } catch (JsonProcessingException e) {
            JsonLocation at = e.getLocation() == null ? JsonLocation.NA : e.getLocation();
            // Jackson's message goes on to name its own settings, which means nothing to the user.
            String cause = e.getOriginalMessage()
                    .replaceAll("(?s)(: expected close marker| \\(for |, from `| \\(not recognized).*", "");
            throw new BadInputException(
                    file.atLine(Math.max(at.getLineNr(), 0)),
                    "This is not valid JSON at column {0}: {1}. Check the commas, quotes and brackets.",
                    Math.max(at.getColumnNr(), 1),
                    cause.length() > 200 ? cause.substring(0, 200) : cause);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The entries of an object. An absent one has none. */
    public static Map<String, JsonNode> entries(JsonNode node, String field) {
        if (!node.isObject() && !node.isMissingNode()) {
            throw new BadInputException(Place.field(field), "Write an object here, like {\"name\": \"value\"}.");
        }
        Map<String, JsonNode> entries = new LinkedHashMap<>();
        node.properties().forEach(entry -> entries.put(entry.getKey(), entry.getValue()));
        return entries;
    }

    public static void allow(JsonNode node, String field, List<String> keys) {
        for (String key : entries(node, field).keySet()) {
            if (!keys.contains(key)) {
                throw new BadInputException(
                        Place.field(field), Spelling.unknown("The key {0} is not known.", key, keys));
            }
        }
    }

    /** An object of single values, each as text. */
    public static Map<String, String> texts(JsonNode node, String field) {
        Map<String, String> texts = new LinkedHashMap<>();
        entries(node, field).forEach((key, value) -> texts.put(key, text(value, field + "." + key)));
        return texts;
    }

    /** A single value as text. An absent one is empty. */
    public static String text(JsonNode node, String field) {
        if (node.isContainerNode() || node.isNull()) {
            throw new BadInputException(
                    Place.field(field), "Write a single text or number here, or leave the key out.");
        }
        return node.asText();
    }

    /** Indented, with a line end. */
    public static String pretty(JsonNode json) {
        return write(PRETTY, json) + "\n";
    }

    public static String compact(JsonNode json) {
        return write(MAPPER.writer(), json);
    }

    private static String write(ObjectWriter writer, JsonNode json) {
        try {
            return writer.writeValueAsString(json);
        } catch (JsonProcessingException e) {
            throw new UncheckedIOException(e);
        }
    }
}
