package io.hoistwright.selection;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.hoistwright.message.BadInputException;
import io.hoistwright.rulebook.Library;
import io.hoistwright.testing.Conveyor;
import io.hoistwright.testing.Releases;
import java.time.Duration;
import org.junit.jupiter.api.Test;

class BudgetTest {
    @Test
    void aSpentBudgetIsAnErrorAndLeavesTheEngineSound() {
        Selector selector = new Selector(new Library(Releases.CONVEYOR_FILES, Releases.CACHE, Duration.ofNanos(1)));
        assertThatThrownBy(() -> selector.select(Conveyor.BRIEF))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("budget");
        Selector patient = new Selector(new Library(Releases.CONVEYOR_FILES, Releases.CACHE, Duration.ofHours(1)));
        assertThat(patient.select(Conveyor.BRIEF).trace().part("gearmotor").designation())
                .isEqualTo("H2-75");
    }
}
