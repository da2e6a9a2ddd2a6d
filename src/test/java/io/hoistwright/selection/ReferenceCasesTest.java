package io.hoistwright.selection;

import io.hoistwright.selection.stages.StageRunner;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.hoistwright.message.Place;
import io.hoistwright.rulebook.Calculation;
import io.hoistwright.rulebook.Node;
import io.hoistwright.selection.brief.Json;
import io.hoistwright.selection.validation.Validation;
import io.hoistwright.selection.validation.Validator;
import io.hoistwright.selection.validation.WorkedExample;
import io.hoistwright.testing.Releases;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

/** Cases worked out by a separate, exhaustive program that was written from the guide without sight of the rules. */
class ReferenceCasesTest {
    @TestFactory
    Stream<DynamicTest> agreesWithTheSeparateCalculation() throws IOException {
        JsonNode cases = Json.parse(
                Files.readString(Path.of("src/test/resources/dnipro-2018-reference.json")), Place.of("cases"));
        StageRunner runner = new StageRunner(Releases.SHIPPED);
        return cases.valueStream()
                .map(WorkedExample::read)
                .map(example -> DynamicTest.dynamicTest(
                        example.brief().inputs().values().toString(),
                        () -> assertThat(example.differences(runner.run(example.brief())))
                                .isEmpty()));
    }

    @Test
    void theShippedReleaseIsValid() {
        Validation validation = Validator.validate(Releases.SHIPPED);
        assertThat(validation.problems()).isEmpty();
        assertThat(validation.examples()).isGreaterThanOrEqualTo(19);
    }

    @Test
    void everythingThatIsShownHasALabelInEveryLanguage() {
        for (String name : Releases.SHIPPED.rulebookNames()) {
            for (Calculation calculation :
                    Releases.SHIPPED.rulebook(name).calculations().values()) {
                assertThat(calculation.nodes().all())
                        .filteredOn(node -> node.kind() != Node.Kind.PREFERENCE && node.kind() != Node.Kind.OFFER)
                        .allSatisfy(node -> assertThat(node.label().byLanguage())
                                .as(node.id())
                                .containsKeys("en", "uk", "ru"));
            }
        }
    }
}
