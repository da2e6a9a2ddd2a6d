package io.hoistwright.selection.validation;

import com.fasterxml.jackson.databind.JsonNode;
import io.hoistwright.formula.Quantity;
import io.hoistwright.formula.Unit;
import io.hoistwright.message.BadInputException;
import io.hoistwright.message.Message;
import io.hoistwright.selection.brief.Brief;
import io.hoistwright.selection.brief.BriefJson;
import io.hoistwright.selection.brief.Json;
import io.hoistwright.selection.brief.Pins;
import io.hoistwright.selection.result.ChosenPart;
import io.hoistwright.selection.result.Result;
import io.hoistwright.selection.result.Trace;
import io.hoistwright.selection.result.TracedValue;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A brief with what it must give, kept in a rulebook's {@code examples} folder.
 *
 * @param expected an object with any of {@code status}, {@code pins}, {@code values} (in SI) and {@code checks}
 */
public record WorkedExample(Brief brief, JsonNode expected) {
    private static final double TOLERANCE = 1e-3;

    public static WorkedExample read(JsonNode json) {
        Json.allow(json, "", List.of("source", "brief", "expected"));
        Json.allow(json.path("expected"), "expected", List.of("status", "pins", "values", "checks"));
        if (json.path("expected").isEmpty()) {
            throw new BadInputException(
                    "The example expects nothing. Add \"expected\" with a status, pins, values or checks.");
        }
        return new WorkedExample(BriefJson.read(json.path("brief")), json.path("expected"));
    }

    /** Each way in which the result is not what is expected. */
    public List<Message> differences(Result result) {
        List<Message> found = new ArrayList<>();
        Trace trace = result.trace();
        if (expected.has("status")) {
            compare("status", expected.path("status").asText(), result.status().id(), found);
        }
        Json.entries(expected.path("pins"), "expected.pins").forEach((slot, pin) -> {
            Map<String, String> attributes = Json.texts(pin, "expected.pins." + slot);
            ChosenPart chosen = trace.parts().get(slot);
            if (chosen == null || !Pins.matches(chosen.slot(), attributes, chosen.part())) {
                compare(
                        slot,
                        String.join(", ", attributes.values()),
                        chosen == null ? "nothing" : chosen.designation(),
                        found);
            }
        });
        Json.texts(expected.path("values"), "expected.values")
                .forEach((id, text) -> compareValue(id, text, trace.values().get(id), found));
        Json.texts(expected.path("checks"), "expected.checks")
                .forEach((id, verdict) -> compare(
                        "check " + id,
                        verdict,
                        trace.checks().containsKey(id)
                                ? trace.check(id).verdict().id()
                                : "nothing",
                        found));
        return found;
    }

    private static void compareValue(String id, String text, @Nullable TracedValue value, List<Message> found) {
        if (value == null) {
            compare(id, text, "nothing", found);
            return;
        }
        Unit unit = value.node().unit();
        Quantity quantity = Quantity.parse(text);
        double wanted = quantity.unit().isNone() ? quantity.si() : quantity.siAs(unit);
        if (!(Math.abs(value.value() - wanted) <= TOLERANCE * Math.abs(wanted))) {
            compare(id, unit.format(wanted, 6), unit.format(value.value(), 6), found);
        }
    }

    private static void compare(String what, String wanted, String actual, List<Message> found) {
        if (!wanted.equals(actual)) {
            found.add(Message.of("{0} should be {1}, but is {2}", what, wanted, actual));
        }
    }
}
