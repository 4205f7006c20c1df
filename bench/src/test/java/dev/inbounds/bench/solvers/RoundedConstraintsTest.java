package dev.inbounds.bench.solvers;

import static dev.inbounds.bench.solvers.AwkwardSets.cube;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.inbounds.bench.internal.scoring.Feasibility;
import dev.inbounds.core.Optimizer;
import dev.inbounds.core.internal.geometry.Vectors;
import dev.inbounds.core.internal.region.UnitSet;
import dev.inbounds.core.problem.Constraint;
import dev.inbounds.core.problem.Problem;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

/** Constraints that nearly repeat each other, and constraints that are not finite at their edge. */
class RoundedConstraintsTest {
    private final Random random = new Random(1);

    /** The last number of a row is its right-hand side. */
    private static Constraint equality(String name, double... row) {
        return Constraint.equalToZero(name, x -> Vectors.dot(x, row) - row[x.length]);
    }

    private static Problem problem(int n, List<Constraint> constraints) {
        Problem.Builder problem = cube(n, 0, 1);
        constraints.forEach(problem::constraint);
        return problem.minimize((x, stream) -> 0);
    }

    @Test
    void theRoundedCopyGivesWayInEitherOrder() {
        Constraint exact = equality("exact", 1, 2, 3, 3);
        Constraint rounded = equality("rounded", 0.333, 0.667, 1, 1);
        for (List<Constraint> both : List.of(List.of(exact, rounded), List.of(rounded, exact))) {
            UnitSet set = UnitSet.of(problem(3, both));
            assertThat(set.dimension()).isEqualTo(2);
            assertThat(set.notes()).anyMatch(note -> note.contains("'rounded' repeats"));
            assertThat(set.discrepancy(exact)).isZero();
            assertThat(set.discrepancy(rounded)).isBetween(1 / 3000.0, 2e-3);
        }
    }

    @Test
    void equalitiesThatDifferBothHoldAndConflictsAreNamed() {
        for (double tilt : new double[] {0.1, 0.01, 1e-3, 1e-5, 1e-7}) {
            UnitSet set =
                    UnitSet.of(problem(2, List.of(equality("a", 1, 1, 1), equality("b", 1, 1 + tilt, 1 + 0.3 * tilt))));
            assertThat(set.toUser(set.start())).containsExactly(new double[] {0.7, 0.3}, within(1e-7));
        }
        assertThatThrownBy(() ->
                        UnitSet.of(problem(2, List.of(equality("a", 1, 1, 0.333), equality("b", 1, 1, 0.334)))))
                .hasMessageContainingAll("No point is feasible", "'a'", "'b'");
    }

    @Test
    void aRoundedCombinationRemovesNoDimension() {
        for (int trial = 0; trial < 400; trial++) {
            int n = 3 + random.nextInt(4);
            int m = 1 + random.nextInt(n - 2);
            int digits = 3 + random.nextInt(13);
            double[] inside = random.doubles(n, 0.2, 0.8).toArray();
            List<Constraint> rows = new ArrayList<>();
            double[] sum = new double[n + 1];
            for (int k = 0; k < m; k++) {
                double[] row = through(inside);
                double weight = random.nextGaussian();
                Arrays.setAll(sum, j -> sum[j] + weight * row[j]);
                rows.add(equality("row" + k, row));
            }
            double[] copy = rounded(sum, digits);
            if (Arrays.stream(copy)
                    .anyMatch(v -> BigDecimal.valueOf(v).stripTrailingZeros().precision() < 3)) {
                continue; // Such a number no longer shows that it was rounded.
            }
            Constraint repeated = equality("copy", copy);
            rows.add(repeated);
            Collections.shuffle(rows, random);
            UnitSet set = usable(problem(n, rows), trial);
            assertThat(set.dimension()).as("trial %d, %d digits", trial, digits).isEqualTo(n - m);
            double size = Arrays.stream(copy).map(Math::abs).sum();
            assertThat(set.discrepancy(repeated)).isLessThan(size * (Math.pow(10, 2 - digits) + 1e-7));
        }
    }

    /** Both rows pass through one point inside the bounds, so the set is never empty. */
    @Test
    void nearlyParallelRowsAreNeverRefused() {
        for (int trial = 0; trial < 600; trial++) {
            int n = 2 + random.nextInt(4);
            double[] inside = random.doubles(n, 0.2, 0.8).toArray();
            double[] row = through(inside);
            double[] tilt = through(inside);
            double angle = Math.pow(10, -random.nextDouble(2, 16));
            double[] other = new double[n + 1];
            Arrays.setAll(other, j -> -3 * (row[j] + angle * tilt[j]));
            Constraint a = equality("a", row);
            Constraint b = equality("b", other);
            usable(
                    problem(
                            n,
                            List.of(
                                    trial % 3 < 2 ? a : Constraint.atMostZero("a", a::value),
                                    trial % 3 < 1 ? b : Constraint.atMostZero("b", b::value))),
                    trial);
        }
    }

    private UnitSet usable(Problem problem, int trial) {
        UnitSet set = UnitSet.of(problem);
        Feasibility audit = new Feasibility(problem, () -> set);
        assertThat(set.contains(set.start())).as("start of trial %d", trial).isTrue();
        assertThat(audit.holdsAt(set.toUser(set.start()))).as("trial %d", trial).isTrue();
        for (int k = 0; k < 20; k++) {
            double[] x = random.doubles(set.dimension()).toArray();
            assertThat(!set.contains(x) || audit.holdsAt(set.toUser(x)))
                    .as("trial %d", trial)
                    .isTrue();
        }
        return set;
    }

    private double[] through(double[] point) {
        double[] row = random.doubles(point.length + 1, -2, 2).toArray();
        row[point.length] = Vectors.dot(point, row);
        return row;
    }

    private static double[] rounded(double[] row, int digits) {
        return Arrays.stream(row)
                .map(v -> new BigDecimal(v, new MathContext(digits)).doubleValue())
                .toArray();
    }

    @Test
    void theLogOfZeroIsApproachedAndNeverObserved() {
        Problem problem = cube(2, 0, 1)
                .constraint("log", x -> Math.log(x[0]) + x[1])
                .minimize((x, stream) -> {
                    assertThat(x[0]).isPositive();
                    return x[0] + Math.pow(x[1] - 0.3, 2) + 0.01 * stream.nextGaussian();
                });
        assertThat(new Feasibility(problem).holdsAt(new double[] {0, 0.3})).isFalse();
        assertThat(Optimizer.withBudget(500).solve(problem).x()[0]).isStrictlyBetween(0.0, 0.01);
    }
}
