package dev.inbounds.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.inbounds.cli.internal.answer.FeasibleRounding;
import dev.inbounds.cli.internal.console.Numbers;
import dev.inbounds.core.problem.Problem;
import dev.inbounds.core.solver.Estimate;
import org.junit.jupiter.api.Test;

class RoundingTest {
    private static double[] shorten(Problem.Builder set, double... x) {
        return FeasibleRounding.shorten(set.minimize((point, random) -> 0), x);
    }

    @Test
    void roundsAwayFromAConstraint() {
        assertThat(shorten(Problem.builder().variable("a", 0, 1).constraint("c", x -> x[0] - 2.0 / 3), 2.0 / 3))
                .containsExactly(0.6666);
    }

    @Test
    void addsDigitsWhereTheSetIsThin() {
        var thin = Problem.builder().variable("a", 0, 1).constraint("c", x -> Math.abs(x[0] - 1.0 / 3) - 1e-7);
        assertThat(shorten(thin, 1.0 / 3)).containsExactly(0.3333333);
    }

    @Test
    void suitsEachVariablesScale() {
        var box = Problem.builder()
                .variable("narrow", 1000, 1000.1)
                .variable("wide", 0, 1000)
                .variable("dust", 0, 1)
                .variable("fixed", Math.PI, Math.PI);
        assertThat(shorten(box, 1000.0123456, 0.0123456, 1e-17, Math.PI))
                .containsExactly(1000.0123, 0.01235, 0, Math.PI);
    }

    @Test
    void anEstimateHasTheDigitsOfItsInterval() {
        assertThat(Numbers.estimate(new Estimate(680.63456, 680.5789, 680.6901)))
                .isEqualTo("680.63 (95% interval 680.57 to 680.70)");
        assertThat(Numbers.estimate(new Estimate(-123456, -124999, -121913)))
                .isEqualTo("-123500 (95% interval -125000 to -121900)");
    }
}
