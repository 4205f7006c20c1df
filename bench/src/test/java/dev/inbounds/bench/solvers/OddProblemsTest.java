package dev.inbounds.bench.solvers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.inbounds.core.Optimizer;
import dev.inbounds.core.Result;
import dev.inbounds.core.problem.BadInputException;
import dev.inbounds.core.problem.Constraint;
import dev.inbounds.core.problem.Problem;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Problems and settings that are legal but unusual. */
class OddProblemsTest {
    private static final String SOLVERS = "dev.inbounds.bench.solvers.SolverContractTest#solvers";

    private static Problem.Builder square() {
        return Problem.builder().variable("x", 0, 1, 0).variable("y", 0, 1, 0);
    }

    private static double bowl(double x, double y) {
        return Math.pow(x - 0.6, 2) + Math.pow(y - 0.5, 2);
    }

    private static Result solve(String solver, Problem problem) {
        return Optimizer.withBudget(2000).solver(solver).solve(problem);
    }

    @ParameterizedTest
    @MethodSource(SOLVERS)
    void aFixedVariableChangesNothing(String solver) {
        Problem plain = square().constraint(Constraint.atMostZero("sum", x -> x[0] + 2 * x[1] - 1)
                        .withGradient((x, g) -> System.arraycopy(new double[] {1, 2}, 0, g, 0, 2)))
                .minimize((x, random) -> bowl(x[0], x[1]) + 0.1 * random.nextGaussian());
        Problem padded = Problem.builder()
                .variable("fixed", 1, 1)
                .variable("x", 0, 1, 0)
                .variable("y", 0, 1, 0)
                .constraint(Constraint.atMostZero("sum", x -> x[1] + 2 * x[2] - x[0])
                        .withGradient((x, g) -> System.arraycopy(new double[] {-1, 1, 2}, 0, g, 0, 3)))
                .minimize((x, random) -> bowl(x[1], x[2]) + 0.1 * random.nextGaussian());

        double[] expected = solve(solver, plain).x();

        assertThat(solve(solver, padded).x()).containsExactly(1, expected[0], expected[1]);
    }

    @ParameterizedTest
    @MethodSource(SOLVERS)
    void everyVariableMayBeFixed(String solver) {
        Problem point =
                Problem.builder().variable("x", 2, 2).variable("y", 3, 3).minimize((x, random) -> x[0] * x[1]);

        assertThat(solve(solver, point).x()).containsExactly(2, 3);
    }

    @Test
    void aFixedVariableThatStartsElsewhereIsMovedWithANote() {
        Problem problem = square().variable("fixed", 1, 1, 5).minimize((x, random) -> x[2]);

        Result result = solve("zoutendijk", problem);

        assertThat(result.x()[2]).isEqualTo(1);
        assertThat(result.notes()).singleElement().asString().contains("start is not feasible");
    }

    @ParameterizedTest
    @MethodSource(SOLVERS)
    void aConstraintThatIsZeroAllOverItsSetDoesNotJam(String solver) {
        Problem hinged = square().constraint("excess", x -> Math.max(0, x[0] + x[1] - 1.5))
                .minimize((x, random) -> bowl(x[0], x[1]));

        assertThat(solve(solver, hinged).x()).containsExactly(new double[] {0.6, 0.5}, within(0.02));
    }

    /** Not a test of chance: the start is 0.6 away, and the answers are within a few hundredths. */
    @ParameterizedTest
    @MethodSource(SOLVERS)
    void generousBoundsDoNotHideTheOptimum(String solver) {
        Problem wide = Problem.builder()
                .variable("x", -1e6, 1e6, 0)
                .variable("y", -1e6, 1e6, 0)
                .minimize((x, random) -> bowl(x[0], x[1]) + 0.01 * random.nextGaussian());

        assertThat(solve(solver, wide).x()).containsExactly(new double[] {0.6, 0.5}, within(0.2));
    }

    @Test
    void anObjectiveWhoseSquareOverflowsIsRefused() {
        Problem huge = square().minimize((x, random) -> 1e200 * bowl(x[0], x[1]));

        assertThatThrownBy(() -> solve("zoutendijk", huge))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("Scale it down");
    }

    @Test
    void aHugeFirstEpsilonCostsFewLps() {
        Result result = Optimizer.withBudget(200)
                .solver("zoutendijk")
                .set("epsilon0", 1e300)
                .solve(square().minimize((x, random) -> bowl(x[0], x[1])));

        // Halving from 1e300 to 1 alone would take 997 in each cycle.
        assertThat(result.lpSolves()).isBetween(1L, 996L);
    }
}
