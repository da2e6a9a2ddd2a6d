package io.hoistwright.project;

import com.fasterxml.jackson.databind.JsonNode;
import io.hoistwright.selection.brief.Brief;
import io.hoistwright.selection.brief.BriefJson;
import io.hoistwright.selection.brief.Json;
import io.hoistwright.selection.result.Outcome;
import io.hoistwright.selection.stages.OutcomeJson;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;

/** A result in JSON, as it is stored. Whatever wrote it, this reads only the keys that are promised to programs. */
public record StoredResult(JsonNode json) {
    static byte[] pack(String text) {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (OutputStream out = new GZIPOutputStream(packed)) {
            out.write(text.getBytes(StandardCharsets.UTF_8));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return packed.toByteArray();
    }

    static String unpack(byte[] packed) {
        try (InputStream in = new GZIPInputStream(new ByteArrayInputStream(packed))) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Written and read back, so that its numbers compare with those of a stored one. */
    public static StoredResult of(Outcome outcome) {
        return parse(Json.compact(OutcomeJson.write(outcome)));
    }

    static StoredResult parse(String text) {
        return new StoredResult(Json.parseOwn(text));
    }

    public Brief brief() {
        return BriefJson.read(json.path("brief"));
    }

    public String status() {
        return json.path("status").asText();
    }

    /** Each calculation's result, by what its ids are prefixed with: nothing for the brief's own, and otherwise {@code stage/}. */
    public Map<String, JsonNode> stages() {
        Map<String, JsonNode> stages = new LinkedHashMap<>();
        json.path("stages")
                .properties()
                .forEach(stage -> stages.put(stage.getKey() + Outcome.SEPARATOR, stage.getValue()));
        if (json.has("parts")) {
            stages.put("", json);
        }
        return stages;
    }

    /** The entries of {@code inputs}, {@code parts}, {@code values} or {@code checks} over all stages. */
    public Map<String, JsonNode> section(String name) {
        Map<String, JsonNode> entries = new LinkedHashMap<>();
        stages().forEach((prefix, stage) ->
                stage.path(name).properties().forEach(entry -> entries.put(prefix + entry.getKey(), entry.getValue())));
        return entries;
    }
}
