package io.hoistwright.selection.sheet;

import io.hoistwright.message.BadInputException;
import io.hoistwright.message.Place;
import io.hoistwright.rulebook.Input;
import io.hoistwright.rulebook.InputValue;
import io.hoistwright.rulebook.Statement;
import io.hoistwright.rulebook.match.Fact;
import io.hoistwright.selection.brief.Request;
import io.hoistwright.selection.brief.RequestReader;
import io.hoistwright.table.Row;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The value of each input: from the brief, from the arrangement being tried, from a rule, or by default. */
public final class Inputs {
    /** Where an input's value came from. */
    public enum Basis {
        GIVEN,
        AUTO,
        RULE,
        DEFAULT,
        ABSENT
    }

    /** An input's value with its basis, and the ruling if a rule assumed it. */
    public record Stated(
            InputValue value, Basis basis, @Nullable Ruling ruling) {}

    private static final Stated ABSENT = new Stated(InputValue.choice(""), Basis.ABSENT, null);

    private final Sheet sheet;
    private final Request request;
    private final Map<String, Stated> stated = new HashMap<>();
    private Map<String, InputValue> arrangement = Map.of();

    Inputs(Sheet sheet, Request request) {
        this.sheet = sheet;
        this.request = request;
    }

    void arrange(Map<String, InputValue> values) {
        this.arrangement = values;
        stated.clear();
    }

    /** An input as a cell of the {@code Given} fact: as typed or by default, before any rule has run. */
    @Nullable
    Object givenCell(String name) {
        Input input = request.calculation().input(name);
        InputValue given = request.given().get(name);
        return request.auto().contains(input) ? null : cell(input, given == null ? byDefault(input).value : given);
    }

    /** An input as a cell of the {@code Brief} fact. */
    @Nullable
    Object briefCell(String name) {
        return cell(request.calculation().input(name), of(name).value);
    }

    /** An input's number or choice. Null if it is absent, or if the name is no input's. */
    @Nullable
    Object known(String name) {
        Input input = request.calculation().inputs().get(name);
        if (input == null || of(name).basis == Basis.ABSENT) {
            return null;
        }
        return input.column().isText()
                ? of(name).value.text()
                : Fact.cell(of(name).value.number());
    }

    private static @Nullable Object cell(Input input, InputValue value) {
        return input.column().isText() ? Fact.cell(value.text()) : Fact.cell(value.number());
    }

    public Stated of(String name) {
        Stated known = stated.get(name);
        if (known == null) {
            known = state(name);
            stated.put(name, known);
        }
        return known;
    }

    private Stated state(String name) {
        InputValue given = request.given().get(name);
        if (given != null) {
            return new Stated(given, Basis.GIVEN, null);
        }
        InputValue arranged = arrangement.get(name);
        if (arranged != null) {
            return new Stated(arranged, Basis.AUTO, null);
        }
        Input input = request.calculation().input(name);
        Ruling ruling = sheet.rulings()
                .of(request.calculation().nodes().findValue(name).orElseThrow().index());
        if (ruling != null) {
            InputValue assumed = ruling.statement().content() instanceof Statement.Cell cell
                            && input.column().isText()
                    ? InputValue.choice(ruling.row().orElseThrow().text(cell.column()))
                    : InputValue.of(sheet.evaluate(ruling), input.unit());
            if (!input.column().isText() && Double.isNaN(assumed.number())) {
                return absent(input);
            }
            Place place = ruling.row().map(Row::place).orElse(ruling.statement().place());
            return new Stated(BadInputException.locate(place, () -> input.require(assumed)), Basis.RULE, ruling);
        }
        return input.byDefault().isEmpty() ? absent(input) : byDefault(input);
    }

    private static Stated absent(Input input) {
        if (!input.optional()) {
            throw RequestReader.missing(input);
        }
        return ABSENT;
    }

    private static Stated byDefault(Input input) {
        return input.byDefault().isEmpty() ? ABSENT : new Stated(input.parse(input.byDefault()), Basis.DEFAULT, null);
    }
}
