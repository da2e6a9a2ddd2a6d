package io.hoistwright.formula;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Locale;
import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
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
            8 000 kg       | t      | 8000
            1 250,500 кг   | t      | 1250.5
            1 000 1/min    | rpm    | 104.71975512
            960 об./мин.   | rpm    | 100.53096491
            960 об/хв      | rpm    | 100.53096491
            12,5 т         | kg     | 12500
            2 тс           | kN     | 19613.3
            3 кН           | N      | 3000
            5 Н·м          | N*m    | 5
            5 кгс.м        | N*m    | 49.03325
            30 м/мин       | m/s    | 0.5
            11 кВт         | kW     | 11000
            1570 МПа       | MPa    | 1.57e9
            160 кгс/мм²    | MPa    | 1.569064e9
            160 H/мм2      | MPa    | 1.6e8
            1000 lb        | kg     | 453.59237
            10 hp          | kW     | 7456.9987158
            10 л.с.        | kW     | 7354.9875
            527 кг/1000 м  | kg/m   | 0.527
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
            8 00 kg    | kg   | is not a number
            80 0000 kg | kg   | is not a number
            5 mN       | kN   | is not known
            2 m.s      | m*s  | is not known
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

    @Test
    void torqueTimesSpeedIsPower() {
        assertThat(Quantity.parse("100 Н·м").si() * Quantity.parse("960 об/хв").si())
                .isCloseTo(10_053.096, withinPercentage(1e-4));
    }

    @Test
    void storedTablesTakeNoSpaces() {
        assertThatThrownBy(() -> Numbers.parse("8 000")).hasMessageContaining("is not a number");
    }

    @Property(tries = 300, seed = "5")
    void spacesInThousandsChangeNothing(@ForAll @IntRange(min = 100_000) int hundredths, @ForAll boolean comma) {
        String typed = String.format(Locale.ROOT, "%,.2f", BigDecimal.valueOf(hundredths, 2))
                .replace(",", comma ? "\u00A0" : " ")
                .replace('.', comma ? ',' : '.');
        assertThat(Quantity.parse(typed + " кг").amount()).isEqualTo(BigDecimal.valueOf(hundredths, 2));
    }

    @Property(tries = 300, seed = "6")
    void forcesConvertExactly(@ForAll @IntRange(min = 1) int kilograms) {
        assertThat(Units.parse("кгс").convert(BigDecimal.valueOf(kilograms), Units.parse("kN")))
                .isEqualByComparingTo(BigDecimal.valueOf(kilograms * 980_665L, 8));
    }

    @Property(tries = 20_000, seed = "31")
    void roundingAgreesWithDecimalArithmeticAlsoAtTies(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        int digits = random.nextInt(1, 14);
        long mantissa = random.nextLong(1, (long) Math.pow(10, random.nextBoolean() ? digits : 14));
        BigDecimal typed =
                BigDecimal.valueOf((10 * mantissa + 5) * (random.nextBoolean() ? 1 : -1), random.nextInt(1, 20));
        double number = random.nextBoolean() ? typed.doubleValue() : Math.nextUp(typed.doubleValue());
        BigDecimal read = new BigDecimal(Double.toString(number));
        int decimals = Math.max(0, digits - (read.precision() - read.scale()));
        assertThat(new BigDecimal(Numbers.format(number, digits)))
                .isEqualByComparingTo(read.setScale(decimals, RoundingMode.HALF_UP));
    }
}
