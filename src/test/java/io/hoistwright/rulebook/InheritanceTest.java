package io.hoistwright.rulebook;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.hoistwright.selection.brief.Brief;
import io.hoistwright.selection.result.Trace;
import io.hoistwright.table.FileTree;
import io.hoistwright.testing.Briefs;
import io.hoistwright.testing.Releases;
import org.junit.jupiter.api.Test;

class InheritanceTest {
    private static final FileTree CHILD =
            Releases.CONVEYOR_FILES.with("rules/office/rulebook.yaml", "extends: belt-conveyor\n");
    private static final String WET_FACTOR = """
            rule "Wet service" @source("Office rule 1") @origin("office") %s
            when Brief( environment == "wet" ) then sheet.derive("drive.service_factor", "2"); end
            """;

    private static Trace trace(FileTree files, String inputs) {
        Brief parent = Briefs.conveyor(inputs, "");
        return Releases.select(files, Brief.of("office", "drive", parent.inputs()))
                .trace();
    }

    @Test
    void aChildsTableReplacesItsParents() {
        FileTree files =
                CHILD.with("rules/office/tables/service_factor.csv", "hours_per_day_up_to [h],factor\n24,1.05\n");
        assertThat(trace(files, "").part("gearmotor").designation()).isEqualTo("H1-75");
        assertThat(Releases.select(files, Briefs.conveyor("", ""))
                        .trace()
                        .part("gearmotor")
                        .designation())
                .isEqualTo("H2-75");
    }

    @Test
    void aChildsParameterReplacesOnlyThatRow() {
        Trace trace = trace(
                CHILD.with(
                        "rules/office/tables/parameters.csv",
                        "id,value,unit,source\nbelt.speed_tolerance,2,%,Office rule 2\n"),
                "");
        assertThat(trace.value("belt.speed_tolerance").value()).isEqualTo(0.02);
        assertThat(trace.value("belt.speed_tolerance").citation().rulebook()).isEqualTo("office");
    }

    @Test
    void aMistypedParameterIsRefused() {
        FileTree files = CHILD.with(
                "rules/office/tables/parameters.csv", "id,value,unit,source\nbelt.speed_tolerence,2,%,Office rule 2\n");
        assertThatThrownBy(() -> trace(files, "")).hasMessageContaining("Did you mean \"belt.speed_tolerance\"?");
    }

    @Test
    void anOverrideWinsWhereItApplies() {
        FileTree files =
                CHILD.with("rules/office/wet.drl", WET_FACTOR.formatted("@overrides(\"drive.service_factor\")"));
        assertThat(trace(files, "'environment': 'wet'")
                        .value("drive.service_factor")
                        .value())
                .isEqualTo(2);
        assertThat(trace(files, "").value("drive.service_factor").value()).isEqualTo(1.25);
    }

    @Test
    void aParentDoesNotStandInForAnOverrideThatCannotBeDecided() {
        FileTree files = Releases.replace(CHILD, "catalogs/gearmotor/example.csv", "H2-75,helical", "H2-75,")
                .with("rules/office/worm.drl", """
                rule "Worm service" @source("Office rule 3") @overrides("drive.service_factor")
                when ChosenGearmotor( gearing == "worm" ) then sheet.derive("drive.service_factor", "3"); end
                """);
        assertThat(trace(files, "").part("gearmotor").designation()).isEqualTo("H2-60");
    }

    @Test
    void anOverrideMustBeOnPurpose() {
        assertThatThrownBy(() -> trace(CHILD.with("rules/office/wet.drl", WET_FACTOR.formatted("")), ""))
                .hasMessageContainingAll("\"Service factor\"", "\"Wet service\"", "@overrides");
    }

    @Test
    void aReplacedRuleIsGone() {
        FileTree files = CHILD.with("rules/office/wet.drl", WET_FACTOR.formatted("@replaces(\"Service factor\")"));
        assertThat(trace(files, "'environment': 'wet'").rules())
                .extracting(Rule::name)
                .contains("Wet service")
                .doesNotContain("Service factor");
        assertThatThrownBy(() -> trace(files, "")).hasMessageContaining("No rule gives drive.service_factor");
    }

    @Test
    void rulebooksMayNotExtendEachOther() {
        assertThatThrownBy(() ->
                        trace(Releases.append(CHILD, "rules/belt-conveyor/rulebook.yaml", "extends: office\n"), ""))
                .hasMessageContaining("in a circle");
    }
}
