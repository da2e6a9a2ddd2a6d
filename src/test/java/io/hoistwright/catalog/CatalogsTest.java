package io.hoistwright.catalog;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.hoistwright.message.Place;
import io.hoistwright.rulebook.Library;
import io.hoistwright.selection.Selector;
import io.hoistwright.table.Row;
import io.hoistwright.table.Utf8;
import io.hoistwright.testing.Conveyor;
import io.hoistwright.testing.Releases;
import java.nio.charset.Charset;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CatalogsTest {
    private static final String ROPES = "catalogs/rope/dnipro-2018.csv";
    private static final String HEADER = "diameter [mm],grade [MPa],breaking_force [kN],mass_per_length [kg/m]\n";

    private static List<Part> ropes(String csv) {
        return new Catalogs(Releases.SHIPPED_FILES.with(ROPES, csv)).parts("rope", "dnipro-2018");
    }

    /** The counts are those of the guide's tables А1, Б1, В1, Г1, §4.2, Д1, Е1 to Е3, Ж1 and Ж2, І1 and І2. */
    @ParameterizedTest
    @CsvSource({
        "hook,26",
        "rope,91",
        "thrust_bearing,26",
        "sheave,7",
        "drum,14",
        "motor,17",
        "gearbox,104",
        "brake,13",
        "brake_coupling,7",
        "gear_coupling,10"
    })
    void everyRowOfTheAppendicesIsThereWithItsProvenance(String kind, int rows) {
        assertThat(Releases.SHIPPED.catalogs().parts(kind, "dnipro-2018"))
                .hasSize(rows)
                .allSatisfy(part -> {
                    assertThat(part.row().text("source")).isNotEmpty();
                    assertThat(part.provenance().transcription()).startsWith("Model-transcribed");
                    assertThat(part.row().isMissing("flag") || !part.row().isMissing("note"))
                            .isTrue();
                });
    }

    @ParameterizedTest
    @CsvSource({
        "rope, Канат 3.6-Г-В-Н-1770 ГОСТ 2688-80, wires_breaking_force, 8.78 kN, corrected",
        "rope, Канат 30.5-Г-В-Н-1670 ГОСТ 2688-80, area, 356.72 mm^2, corrected",
        "motor, Електродвигун МТН 312-6, power_60, 9 kW, corrected",
        "motor, Електродвигун МТН 312-8, speed_60, 725 rpm, corrected",
        "gearbox, Редуктор СКУ-610М-80, torque_m5_3, 8.6 kN*m, corrected",
        "gearbox, Редуктор Ц2-750-20, torque_m8_1, 3.5 kN*m, doubtful",
        "gearbox, Редуктор СКУ-965М-63, torque_m8_3, 7.1 kN*m, doubtful"
    })
    void misprintsAreRecordedOnTheirRows(String kind, String designation, String column, String figure, String flag) {
        assertThat(Releases.SHIPPED.catalogs().parts(kind, "dnipro-2018"))
                .filteredOn(part -> part.designation().equals(designation))
                .singleElement()
                .satisfies(part -> assertThat(part.row().cells())
                        .containsEntry(column, figure)
                        .containsEntry("flag", flag));
    }

    @Test
    void readsAnyOrderOfColumnsInAnyUnitAsWindowsSavesIt() {
        Row row = ropes("\uFEFFbreaking_force [N], grade [N/mm^2] ,diameter [m]\r\n\r\n\"98950\",1570,0.014\r\n,,\r\n")
                .get(0)
                .row();
        assertThat(row.cells())
                .isEqualTo(Map.of("diameter", "14 mm", "grade", "1570 MPa", "breaking_force", "98.95 kN"));
        assertThat(row.place().line()).isEqualTo(3);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            14,1570,98,95,0.728        | :2: The row has 5 cells and the header 4
            14,1570,abc,0.728          | :2: column breaking_force: "abc" is not a number
            14,1570,-98.95,0.728       | :2: column breaking_force: -98.95 must be above zero
            14,1570,98.95,0            | :2: column mass_per_length: 0 must be above zero
            ,1570,98.95,0.728          | :2: column diameter: The cell must be filled
            14,1570,1,1;14.0,1570,2,1  | :3: This row has the same diameter, grade as line 2
            14,1570,"98.95,0.728       | :2: A quoted cell is not closed
            """)
    void namesTheCellThatIsWrong(String rows, String message) {
        assertThatThrownBy(() -> ropes(HEADER + rows.replace(';', '\n'))).hasMessageContaining(ROPES + message);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            breaking_force [kN] | breaking_force      | The unit is missing
            breaking_force [kN] | breaking_force [kg] | kg is the wrong kind of unit
            breaking_force [kN] | braking_force [kN]  | Did you mean "breaking_force"?
            ,                   | ;                   | Separate the cells with commas
            """)
    void namesTheHeadingThatIsWrong(String old, String replacement, String message) {
        assertThatThrownBy(() -> ropes(HEADER.replace(old, replacement)))
                .hasMessageContainingAll(ROPES + ":1", message);
    }

    @Test
    void refusesTextThatIsNotUtf8() {
        assertThatThrownBy(() -> Utf8.decode("model\nМТН".getBytes(Charset.forName("windows-1251")), Place.of("a.csv")))
                .hasMessageContaining("a.csv:2: The file is not UTF-8");
    }

    @Test
    void aNewReleaseReadsAgainExactlyTheKindsThatChanged() {
        Library first = Releases.of(Releases.CONVEYOR_FILES);
        assertThat(new Selector(first)
                        .select(Conveyor.BRIEF)
                        .trace()
                        .part("gearmotor")
                        .designation())
                .isEqualTo("H2-75");
        Library second = first.changedTo(
                Releases.replace(first.files(), Conveyor.GEARMOTORS, "H2-75,helical,75,1000", "H2-75,helical,75,700"));
        assertThat(new Selector(second)
                        .select(Conveyor.BRIEF)
                        .trace()
                        .part("gearmotor")
                        .designation())
                .isEqualTo("H2-60");
        assertThat(second.catalogs().parts("pulley", "example"))
                .isSameAs(first.catalogs().parts("pulley", "example"));
    }
}
