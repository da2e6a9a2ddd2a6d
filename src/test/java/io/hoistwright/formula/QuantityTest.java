package io.hoistwright.formula;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.math.BigDecimal;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class QuantityTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            16 m/min       | m/s    | 0.26666666667
            12,5 м/хв      | m/s    | 0.20833333333
            8t             | kg     | 8000
            0,125 t        | kg     | 125
            1.5e3 N        | kN     | 1500
            1 кгс·м        | N*m    | 9.80665
            1770 Н/мм²     | MPa    | 1.77e9
            0.51 kg*m2     | kg*m^2 | 0.51
            3 kN m         | N*m    | 3000
            960 об/мин     | rpm    | 100.53096491
            960 1/min      | rpm    | 100.53096491
            960 хв⁻¹       | rad/s  | 100.53096491
            25 %           | %      | 0.25
            10 ft          | m      | 3.048
            """)
    void readsInSi(String text, String expectedUnit, double si) {
        assertThat(Quantity.parse(text).siAs(Units.parse(expectedUnit))).isCloseTo(si, withinPercentage(1e-7));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            16         | m    | has no unit
            16 kg      | m    | wrong kind of unit
            1,250 kg   | kg   | Write 1250 or 1.250
            1.2.3 m    | m    | is not a number
            8 000 kg   | kg   | is not a number
            NaN m      | m    | is not a number
            1e400 m    | m    | out of all proportion
            5 KN       | kN   | Did you mean kN?
            16 1/s     | rpm  | revolutions or radians
            40 %       | deg  | wrong kind of unit
            5 rad      | ''   | takes no unit
            1 kg/m*s   | kg   | is not a unit
            """)
    void refusesWhatCouldBeMisread(String text, String expectedUnit, String message) {
        assertThatThrownBy(() -> Quantity.parse(text).siAs(Units.parse(expectedUnit)))
                .hasMessageContaining(message);
    }

    @Property(tries = 500, seed = "3")
    void theSameLengthInTwoUnitsIsTheSameDouble(@ForAll short tenthsOfMillimetre) {
        BigDecimal millimetres = BigDecimal.valueOf(tenthsOfMillimetre, 1);
        assertThat(Quantity.parse(millimetres + " mm").si())
                .isEqualTo(Quantity.parse(millimetres.movePointLeft(3).toPlainString() + " m")
                        .si());
    }
}
