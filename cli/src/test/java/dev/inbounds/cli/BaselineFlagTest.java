package dev.inbounds.cli;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class BaselineFlagTest {
    @Test
    void solveRefusesABaselineWithoutTheFlag() {
        Printed printed = Printed.by("solve", "hs35", "--solver", "spsa");

        assertThat(printed.status()).isEqualTo(2);
        assertThat(printed.err()).contains("--allow-infeasible");
    }

    @Test
    void solveShowsWhatABaselineObservedOutside() {
        Printed printed = Printed.by("solve", "hs35", "--solver", "spsa", "--allow-infeasible", "--budget", "500");

        assertThat(printed.out()).containsPattern("Infeasible +[1-9]\\d* of them");
    }

    @Test
    void listMarksBaselines() {
        assertThat(Printed.by("list", "solvers").out())
                .containsPattern("spsa +Baseline")
                .doesNotContainPattern("default +Baseline");
    }
}
