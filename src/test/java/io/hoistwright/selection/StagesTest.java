package io.hoistwright.selection;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.hoistwright.rulebook.Library;
import io.hoistwright.selection.brief.Brief;
import io.hoistwright.selection.brief.BriefJson;
import io.hoistwright.selection.result.Outcome;
import io.hoistwright.selection.result.Result;
import io.hoistwright.selection.result.ResultJson;
import io.hoistwright.selection.result.Status;
import io.hoistwright.selection.result.Trace;
import io.hoistwright.selection.stages.Comparer;
import io.hoistwright.selection.stages.OutcomeJson;
import io.hoistwright.selection.stages.StageRunner;
import io.hoistwright.selection.validation.Validator;
import io.hoistwright.table.FileTree;
import io.hoistwright.testing.Briefs;
import io.hoistwright.testing.Conveyor;
import io.hoistwright.testing.Releases;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Sharing, lists, feeds, sequences and comparison, on the conveyor. The expected figures are worked by hand. */
class StagesTest {
    private static final FileTree FILES = Releases.CONVEYOR_FILES
            .with("rules/plant/rulebook.yaml", """
                    inputs:
                      masses: {unit: kg, most_items: 3}
                      torque: {unit: N*m}
                    calculations:
                      frame:
                        inputs: [masses, torque, environment]
                        include: [belt-conveyor]
                        feeds:
                          drive:
                            masses: [pulley.mass, gearmotor.mass]
                            torque: "otherwise(some.other_torque, pulley.torque)"
                            environment: environment
                      line:
                        stages: [belt-conveyor/drive, frame]
                    """)
            .with("rules/plant/frame/frame.drl", """
                    rule "Nothing rests before the first support" @source("§1") when Brief()
                    then sheet.derive("support0.mass [kg]", "0 kg"); sheet.require("frame.torque", "torque <= 700 N*m"); end
                    rule "Each support carries those before it" @source("§1") @each("k", "1..3")
                    when Value( id == "masses.count", number >= "{k}" )
                    then sheet.derive("support{k}.mass [kg]", "support{k-1}.mass + masses.item{k}"); end
                    """)
            .with("rules/strict/rulebook.yaml", "extends: belt-conveyor\n")
            .with("rules/strict/tables/service_factor.csv", "hours_per_day_up_to [h],factor\n24,2\n");
    private static final Library LIBRARY = Releases.of(FILES);
    private static final String DRIVE = "'belt_pull': '4 kN', 'belt_speed': '1.25 m/s'";

    private static Outcome run(String calculation, String keys) {
        return new StageRunner(LIBRARY)
                .run(BriefJson.read(
                        Briefs.json("{'rulebook': 'plant', 'calculation': '" + calculation + "', " + keys + "}")));
    }

    @Test
    void aRuleIsRepeatedForEachItemOfAList() {
        Trace trace = run("frame", "'inputs': {'masses': ['10 kg', '0.02 t'], 'torque': '1 N*m'}")
                .last()
                .trace();
        assertThat(trace.value("support2.mass").value()).isEqualTo(30);
        assertThat(trace.values()).doesNotContainKey("support3.mass");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            ['1 kg', '1 kg', '1 kg', '1 kg'] | The list may have 3 items
            ['1 kg', 2]                      | 2 has no unit
            ['1 kg', '-2 kg']                | -2 kg is too small
            []                               | is not a number
            """)
    void aBadListIsRefused(String list, String message) {
        assertThatThrownBy(() -> run("frame", "'inputs': {'masses': " + list + ", 'torque': '1 N*m'}"))
                .hasMessageContainingAll("inputs.masses", message);
    }

    @Test
    void aSequenceFeedsEachStageFromThoseBefore() {
        Outcome outcome = run("line", "'inputs': {" + DRIVE + ", 'drive/environment': 'wet'}");
        assertThat(outcome.status()).isEqualTo(Status.PASS);
        assertThat(outcome.last().trace().inputs())
                .isEqualTo(Map.of("masses", "50 kg; 85 kg", "torque", "640 N*m", "environment", "wet"));
        assertThat(outcome.last().trace().value("torque").citation().rule()).isEqualTo("The result of drive");
        assertThat(OutcomeJson.write(outcome)
                        .at("/stages/frame/values/support2.mass/value")
                        .asDouble())
                .isEqualTo(135);
    }

    @Test
    void anInputInTheBriefWinsOverAFeed() {
        assertThat(run("line", "'inputs': {" + DRIVE + ", 'torque': '701 N*m'}").status())
                .isEqualTo(Status.FAIL);
    }

    @Test
    void aSequenceDoesNotPassIfAnEarlierStageFails() {
        Outcome outcome = run("line", "'inputs': {" + DRIVE + "}, 'pin': {'gearmotor': {'model': 'H1-75'}}");
        assertThat(outcome.last().status()).isEqualTo(Status.PASS);
        assertThat(outcome.status()).isEqualTo(Status.FAIL);
    }

    @Test
    void nothingIsBuiltOnAnInfeasibleStage() {
        Outcome outcome = run("line", "'inputs': {'belt_pull': '400 kN', 'belt_speed': '1.25 m/s'}");
        assertThat(outcome.status()).isEqualTo(Status.INFEASIBLE);
        assertThat(outcome.notRun()).containsExactly("frame");
    }

    @Test
    void anInputThatNoStageKnowsIsRefused() {
        assertThatThrownBy(() -> run("line", "'inputs': {" + DRIVE + ", 'torqe': '1 N*m'}"))
                .hasMessageContaining("Did you mean \"torque\"?");
    }

    @Test
    void aFinishedResultFeedsWithItsOwnParts() {
        ObjectNode result = ResultJson.write(new Selector(LIBRARY).select(Briefs.conveyor("", "'objective': 'price'")));
        result.withObjectProperty("brief").remove("objective");
        ObjectNode brief = (ObjectNode) Briefs.json("{'rulebook': 'plant', 'calculation': 'frame'}");
        Outcome outcome = new StageRunner(LIBRARY).run(BriefJson.read(brief.set("from", result)));
        assertThat(outcome.last().trace().inputs())
                .containsEntry("masses", "70 kg; 95 kg")
                .containsEntry("torque", "800 N*m");
    }

    @Test
    void aSetFigureIsFedOn() {
        Outcome outcome = run(
                "line",
                "'inputs': {" + DRIVE
                        + "}, 'pin': {'gearmotor': {'model': 'H2-75'}}, 'set': {'gearmotor.mass': '99 kg'}");
        assertThat(outcome.last().trace().inputs()).containsEntry("masses", "45 kg; 99 kg");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            some.other_torque, pulley.torque | pulley.torqe, 1 N*m | Did you mean "pulley.torque"?
            some.other_torque, pulley.torque | pulley.mass, 1 kg   | Dimension error
            drive:                           | drvie:              | Did you mean "drive"?
            """)
    void validationChecksFeeds(String old, String replacement, String message) {
        FileTree files = Releases.replace(FILES, "rules/plant/rulebook.yaml", old, replacement);
        assertThat(Validator.validate(Releases.of(files), List.of("plant")).problems())
                .isNotEmpty()
                .allMatch(problem -> problem.toString().contains(message));
    }

    @Test
    void includingARuleDoesNotChangeAnInheritedFigure() {
        FileTree files = FILES.with("rules/lender/rulebook.yaml", "source: Lender\n")
                .with("rules/lender/tables/parameters.csv", "id,value,unit,source\nbelt.speed_tolerance,50,%,§1\n")
                .with(
                        "rules/child/rulebook.yaml",
                        "extends: belt-conveyor\ncalculations: {drive: {include: [lender]}}\n");
        Result result = Releases.select(
                files, Brief.of("child", "drive", Briefs.conveyor("", "").inputs()));
        assertThat(result.trace().value("belt.speed_tolerance").value()).isEqualTo(0.06);
    }

    @Test
    void aCalculationMayIncludeAnothersRules() {
        FileTree files = FILES.with("rules/borrower/rulebook.yaml", """
                calculations:
                  drive:
                    include: [belt-conveyor/drive.drl]
                    inputs: [belt_pull, belt_speed, hours_per_day, environment]
                    slots: {gearmotor: {kind: gearmotor, after: pulley}, pulley: {kind: pulley}}
                    objectives: {mass: design.mass}
                """);
        Result result = Releases.select(
                files, Brief.of("borrower", "drive", Briefs.conveyor("", "").inputs()));
        assertThat(result.trace().parts().keySet()).containsExactly("pulley", "gearmotor");
        assertThat(result.trace().value("design.mass").value()).isEqualTo(130);
    }

    @Test
    void aComparisonNamesTheRowBehindADifference() {
        Comparer.NormComparison comparison =
                Comparer.compare(LIBRARY, Briefs.conveyor("", ""), List.of("belt-conveyor", "strict"));
        assertThat(comparison.results())
                .extracting(result -> result.trace().part("gearmotor").designation())
                .containsExactly("H2-75", "H3-60");
        assertThat(comparison.causes()).extracting(Comparer.Cause::id).containsExactly("drive.service_factor");
        assertThat(comparison.parts())
                .contains(new Comparer.PartDifference("gearmotor", List.of("drive.service_factor"), List.of(), false));
        assertThat(OutcomeJson.write(comparison)
                        .at("/causes/drive.service_factor/strict/row/file")
                        .asText())
                .isEqualTo("rules/strict/tables/service_factor.csv");
    }

    @Test
    void anIncompleteStageDoesNotHideALaterOneThatFails() {
        Library library =
                Releases.of(Releases.replace(FILES, Conveyor.GEARMOTORS, "H2-75,helical,75,1000", "H2-75,helical,75,"));
        Outcome outcome = new StageRunner(library)
                .run(BriefJson.read(Briefs.json("{'rulebook': 'plant', 'calculation': 'line', 'inputs': {" + DRIVE
                        + ", 'torque': '701 N*m'}, 'pin': {'gearmotor': {'model': 'H2-75'}}}")));
        assertThat(outcome.stages()).extracting(Result::status).containsExactly(Status.INCOMPLETE, Status.FAIL);
        assertThat(outcome.status()).isEqualTo(Status.FAIL);
    }
}
