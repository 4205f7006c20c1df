package dev.inbounds.core.internal.lp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.inbounds.core.lp.DirectionLp;
import dev.inbounds.core.lp.LpSolver;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class VerdictTest {
    /** Minimises max(slope * h, -descent), so the optimum is -descent wherever descent is at most the slope. */
    private static DirectionLp ramp(double slope, double descent) {
        return DirectionLp.of(new double[] {0, -descent}, new double[][] {{slope}, {0}});
    }

    @ParameterizedTest(name = "slope {0}, descent {1}, h = {2} is {3}")
    @CsvSource({
        "1,   1,     -1,            exact",
        "1,   1,     NaN,           failed",
        "1,   1,     -Infinity,     failed",
        "1,   1,     -1.0000000005, exact",
        "1,   1,     -1.000000002,  wrong",
        "1,   1,     -0.99999995,   exact",
        "1,   1,     -0.9999998,    wrong",
        "1e6, 1e6,   -0.99999995,   exact",
        "1e-6, 1e-6, -0.9999998,    wrong",
        "1,   1e-8,  0,             weak",
        "1,   1e-8,  -0.89e-8,      weak",
        "1,   1e-8,  -0.91e-8,      exact",
        "1,   2e-10, 0,             weak",
        "1,   5e-11, 0,             exact",
        "0,   0,     0.3,           exact"
    })
    void eachThresholdIsWhereItIsDocumented(double slope, double descent, double h, String expected) {
        assertThat(Verdict.of(ramp(slope, descent), new double[] {h}, -descent).label())
                .isEqualTo(expected);
    }

    @Test
    void aSolverThatThrowsOrWritesNothingFailsEvenIfTheBufferHeldTheAnswer() {
        LpSolver throwing = (lp, h) -> {
            h[0] = -1;
            throw new IllegalStateException("iteration limit");
        };
        assertThat(judge(throwing)).isEqualTo(Verdict.FAILED);
        assertThat(judge((lp, h) -> {})).isEqualTo(Verdict.FAILED);
    }

    @Test
    void aSolverIsJudgedByItsDirection() {
        assertThat(judge((lp, h) -> h[0] = 1)).isEqualTo(Verdict.WRONG);
        assertThat(judge((lp, h) -> h[0] = -1)).isEqualTo(Verdict.EXACT);
    }

    @Test
    void anUnknownOptimumIsRefused() {
        assertThatIllegalArgumentException().isThrownBy(() -> Verdict.of(ramp(1, 1), new double[] {0}, Double.NaN));
    }

    private static Verdict judge(LpSolver solver) {
        return Verdict.ofSolving(solver, ramp(1, 1), new double[] {-1}, -1);
    }
}
