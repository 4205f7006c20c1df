package dev.inbounds.core;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.inbounds.core.solver.Run;
import dev.inbounds.core.solver.Setting;
import dev.inbounds.core.solver.Solver;
import dev.inbounds.core.solver.Status;
import java.util.List;
import org.junit.jupiter.api.Test;

class ForgottenSettingsTest {
    @Test
    void aSettingThatASolverListsButCannotTakeIsNotDroppedInSilence() {
        Optimizer.Builder builder =
                Optimizer.withBudget(1).solver(new Forgetful()).set("step", 2);

        assertThatThrownBy(builder::build).hasMessageContaining("Override with(Map)");
    }

    private record Forgetful(String name, String description, List<Setting> settings) implements Solver {
        Forgetful() {
            this("forgetful", "Lists a setting.", List.of(new Setting("step", "The first step.")));
        }

        @Override
        public Status solve(Run run) {
            return Status.STALLED;
        }
    }
}
