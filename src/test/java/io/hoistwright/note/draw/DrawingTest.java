package io.hoistwright.note.draw;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.hoistwright.message.BadInputException;
import io.hoistwright.testing.Conveyor;
import io.hoistwright.testing.Releases;
import java.nio.charset.StandardCharsets;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DrawingTest {
    private static final String PATH = "rules/belt-conveyor/drawings/pulley.drawing";

    private static Illustration draw(String lines) {
        return Illustration.of(
                        Releases.select(
                                Releases.CONVEYOR_FILES.with(PATH, "for drive\n" + lines.replace(" / ", "\n")),
                                Conveyor.BRIEF),
                        "uk")
                .get(0);
    }

    @Test
    void aDrawingGoesToCadAtFullSizeInMillimetres() {
        Illustration pulley = Illustration.of(Releases.select(Releases.CONVEYOR_FILES, Conveyor.BRIEF), "en")
                .get(0);
        assertThat(new String(Dxf.of(pulley.sketch()), StandardCharsets.US_ASCII).replace("\r\n", " "))
                .contains(
                        "CIRCLE 8 THICK 10 0.0000 20 0.0000 40 160.0000",
                        "LINE 8 AXIS 10 -192.0000 20 0.0000 11 192.0000",
                        "1 %%c320")
                .endsWith("0 EOF ");
    }

    @Test
    void stepsRepeatAndChooseOnTheResultsOwnNumbers() {
        Sketch sketch =
                draw("shape / repeat i from 1 to 3 / if i < 3 / to: i, pulley.torque / else / to: 9, 9 / end / end / end / text: 0, 0 | {belt.actual_speed [m/s]}")
                        .sketch();
        assertThat(((Sketch.Outline) sketch.parts().get(0)).points())
                .containsExactly(new Point(1, 640), new Point(2, 640), new Point(9, 9));
        assertThat(((Sketch.Caption) sketch.parts().get(1)).text()).isEqualTo("1,257\u00A0м/с");
    }

    @Test
    void aMissingFigureLeavesTheDrawingOutUnlessItIsAskedFor() {
        assertThat(draw("line: 0, 0; 1, missing").sketch().isWhole()).isFalse();
        assertThat(draw("line: 0, 0; 1, 1 / if known missing / line: 0, 0; 1, missing / end")
                        .sketch()
                        .isWhole())
                .isTrue();
    }

    @Test
    void markupInItsTextStaysText() {
        assertThat(draw("box: 0, 0; 1, 1 / text: 0, 0 | </text><script>x</script>")
                        .svg())
                .doesNotContain("<script");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "image: file:///etc/passwd",
                "<script>alert(1)</script>",
                "include other",
                "line: 0, 0; 1, pulley.diametre",
                "line onload=x: 0, 0; 1, 1",
                "circle: 0, 0",
                "repeat i from 1 to 2",
                "end",
                "text: 0, 0 | {java.lang.System.exit(1)}"
            })
    void anythingButShapesIsRefusedAtItsLine(String line) {
        assertThatThrownBy(() -> draw(line))
                .isInstanceOf(BadInputException.class)
                .hasMessageStartingWith(PATH + ":2");
    }

    @Test
    void aLoopWithoutEndIsStopped() {
        assertThatThrownBy(() -> draw("repeat i from 1 to 1e12 / end")).hasMessageContaining("100000 steps");
    }
}
