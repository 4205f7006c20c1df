package dev.inbounds.core.internal.grid;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.inbounds.core.internal.region.Space;
import dev.inbounds.core.problem.BadInputException;
import dev.inbounds.core.problem.Constraint;
import dev.inbounds.core.problem.Problem;
import dev.inbounds.core.problem.Sense;
import dev.inbounds.core.problem.Values;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class GridStartTest {
    private static Problem.Builder integers(int count, double upper) {
        Problem.Builder builder = Problem.builder();
        IntStream.range(0, count).forEach(j -> builder.variable("n" + j, Values.integers(0, upper)));
        return builder;
    }

    private static double[] start(Problem.Builder builder) {
        Problem problem = builder.build(Sense.MINIMIZE);
        Space set = Spaces.of(problem);
        double[] point = set.toUser(set.start());
        for (Constraint q : problem.constraints()) {
            assertThat(q.isEquality() ? Math.abs(q.value(point)) : q.value(point))
                    .as(q.name())
                    .isLessThan(1e-9);
        }
        return point;
    }

    private static double dot(double[] a, double[] x) {
        return IntStream.range(0, a.length).mapToDouble(j -> a[j] * x[j]).sum();
    }

    @Test
    void solvesPlantedEqualitiesWithAwkwardCoefficients() {
        SplittableRandom random = new SplittableRandom(1);
        int[][] shapes = {{3, 1, 1000}, {5, 2, 1000}, {8, 3, 100}, {12, 4, 30}, {20, 3, 100}, {20, 2, 1}};
        for (int[] shape : shapes) {
            Problem.Builder builder = integers(shape[0], shape[2]);
            double[] planted =
                    random.ints(shape[0], 0, shape[2] + 1).asDoubleStream().toArray();
            for (int i = 0; i < shape[1]; i++) {
                double[] a = random.ints(shape[0], 100, 10_000)
                        .mapToDouble(k -> k / 100.0)
                        .toArray();
                builder.equality("e" + i, x -> dot(a, x) - dot(a, planted));
            }
            // The last is a market split problem, on which the search may give up but must not deny the planted point.
            try {
                start(builder);
            } catch (BadInputException e) {
                assertThat(shape).isEqualTo(shapes[shapes.length - 1]);
                assertThat(e).hasMessageContaining("gave up");
            }
        }
    }

    @Test
    void assignsTenJobsWithinACost() {
        Problem.Builder builder = integers(100, 1);
        for (int k = 0; k < 10; k++) {
            int i = k;
            builder.equality(
                    "job" + i, x -> Arrays.stream(x, 10 * i, 10 * i + 10).sum() - 1);
            builder.equality(
                    "worker" + i,
                    x -> IntStream.range(0, 10).mapToDouble(j -> x[10 * j + i]).sum() - 1);
        }
        double[] costs =
                new SplittableRandom(1).ints(100, 1, 20).asDoubleStream().toArray();
        start(builder.constraint("cost", x -> dot(costs, x) - 50));
    }

    private static Problem.Builder shares(double most) {
        Problem.Builder builder = integers(6, 1);
        for (int k = 0; k < 6; k++) {
            int j = k;
            builder.variable("share" + j, 0, 1).constraint("link" + j, x -> x[6 + j] - most * x[j]);
        }
        return builder.constraint("three", x -> Arrays.stream(x, 0, 6).sum() - 3)
                .constraint("idle", x -> x[6] - x[7] - 0.9)
                .equality("whole", x -> Arrays.stream(x, 6, 12).sum() - 1);
    }

    @Test
    void linksSharesToAtMostThreeOfSix() {
        start(shares(0.34));
        assertThatThrownBy(() -> start(shares(0.33)))
                .hasMessageContainingAll("No point is feasible", "'three'", "'whole'", "'link5'")
                .hasMessageNotContaining("idle");
    }

    private static Problem.Builder solvents(double least) {
        double[] boiling = {78, 56, 100, 65};
        return Problem.builder()
                .variable("solvent", Values.labels("ethanol", "acetone", "water", "methanol"))
                .variable("celsius", 20, 150)
                .constraint("boils", x -> x[1] / boiling[(int) x[0]] - 1)
                .constraint("reacts", x -> least - x[1]);
    }

    @Test
    void findsTheOneLabelThatFits() {
        assertThat(start(solvents(90))[0]).isEqualTo(2);
        assertThatThrownBy(() -> start(solvents(101))).hasMessageContainingAll("No point is", "'boils'", "'reacts'");
    }

    @Test
    void solvesNonlinearConstraints() {
        assertThat(start(integers(2, 1000).equality("area", x -> x[0] * x[1] - 991 * 13)))
                .containsOnly(13, 991);
        start(integers(4, 200).constraint("ball", x -> Math.hypot(Math.hypot(x[0] - 7, x[1] - 190), x[2] - x[3]) - 1));
    }

    @Test
    void provesParityAndNamesOnlyTheConflict() {
        Problem.Builder builder = integers(8, 1000)
                .constraint("cap", x -> x[0] + x[5] - 900)
                .equality("sum", x -> x[0] + x[1] + 2 * x[2] + 4 * x[3] - 1001)
                .equality("other", x -> x[6] + x[7] - 30)
                .equality("difference", x -> x[0] - x[1] + 6 * x[4] - 500);
        assertThatThrownBy(() -> start(builder))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("cannot all hold: constraint 'sum', constraint 'difference'.");
    }

    @Test
    void saysSoWhenItGivesUp() {
        // No sum of three squares is 7 modulo 8.
        assertThatThrownBy(() -> start(integers(3, 10_000).equality("squares", x -> dot(x, x) - 80_000_007)))
                .hasMessageContaining("gave up");
    }

    @Test
    void refusesAnEqualityThatIsCurvedInContinuousVariables() {
        assertThatThrownBy(() -> start(integers(1, 3).variable("r", 0, 2).equality("disc", x -> x[1] * x[1] - x[0])))
                .hasMessageContaining("'disc' is not linear");
    }

    @Test
    void keepsAsMuchOfTheStartAsItCan() {
        Values staff = Values.integers(0, 20);
        assertThat(start(integers(2, 20).variable("c", staff, 19).equality("all", x -> x[0] + x[1] + x[2] - 21))[2])
                .isEqualTo(19);
        assertThat(start(Problem.builder()
                        .variable("a", staff, 12)
                        .variable("b", staff, 12)
                        .variable("c", staff, 12)
                        .equality("all", x -> x[0] + x[1] + x[2] - 30)))
                .containsExactlyInAnyOrder(12, 12, 6);
    }

    @Test
    void aDecimalGridReachesItsLimitButNoFurther() {
        Values tenths = Values.steps(0, 1, 0.1);
        Problem.Builder builder = Problem.builder().variable("a", tenths, 0.1).variable("b", tenths, 0.2);
        assertThat(start(builder.constraint("cap", x -> x[0] + x[1] - 0.3))).containsExactly(0.1, 0.2);
        assertThat(start(builder.constraint("under", x -> x[0] + x[1] - 0.3 + 1e-10)))
                .isNotEqualTo(new double[] {0.1, 0.2});
    }

    @Test
    void hugeRangesDoNotLoosenAConstraint() {
        Space set = Spaces.of(
                integers(2, 1e9).equality("e", x -> x[0] + 1e5 * x[1] - 300_007).build(Sense.MINIMIZE));
        assertThat(set.meetsConstraints(new double[] {7, 3})).isTrue();
        assertThat(set.meetsConstraints(new double[] {8, 3})).isFalse();
    }

    /** On sets too large to enumerate, against a table of the totals that can be reached. */
    @Test
    void agreesWithDynamicProgrammingOnWhetherATotalCanBeMade() {
        SplittableRandom random = new SplittableRandom(2);
        for (int trial = 0; trial < 20; trial++) {
            int[] coins = random.ints(4, 300, 900).toArray();
            int total = random.nextInt(3000, 9000);
            boolean[] reached = new boolean[total + 1];
            for (int t = 0; t <= total; t++) {
                int sum = t;
                reached[t] = t == 0 || Arrays.stream(coins).anyMatch(coin -> coin <= sum && reached[sum - coin]);
            }
            double[] a = Arrays.stream(coins).asDoubleStream().toArray();
            Problem.Builder builder = integers(4, 30).equality("total", x -> dot(a, x) - total);
            if (reached[total]) {
                start(builder);
            } else {
                assertThatThrownBy(() -> start(builder)).hasMessageContaining("No point is feasible");
            }
        }
    }
}
