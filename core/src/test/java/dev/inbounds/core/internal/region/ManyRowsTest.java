package dev.inbounds.core.internal.region;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.inbounds.core.internal.geometry.Vectors;
import dev.inbounds.core.problem.Problem;
import java.util.Arrays;
import java.util.Random;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.Test;

class ManyRowsTest {
    private static final int FACETS = 1000;

    private final Random random = new Random(1);
    private final AtomicLong calls = new AtomicLong();
    private final double[][] normals = new double[FACETS][];

    /** The facets a·(x - centre) &le; 1, in a box that cuts some rays short. */
    private Problem polytope(double centre) {
        Problem.Builder problem = Problem.builder();
        for (int j = 0; j < 5; j++) {
            problem.variable("x" + j, centre - 0.25, centre + 10);
        }
        for (int i = 0; i < FACETS; i++) {
            double[] normal = gaussian();
            normals[i] = normal;
            problem.constraint("wall" + i, x -> {
                calls.incrementAndGet();
                assertThat(Arrays.stream(x).allMatch(v -> v >= centre - 0.25 && v <= centre + 10))
                        .isTrue();
                return Vectors.dot(normal, x) - centre * Arrays.stream(normal).sum() - 1;
            });
        }
        return problem.minimize((x, stream) -> 0);
    }

    private double[] gaussian() {
        return random.doubles(5).map(unused -> random.nextGaussian()).toArray();
    }

    @Test
    void aRayEndsAtTheNearestFacetAfterFewEvaluations() {
        ReducedSet set = new Presolve(polytope(0)).map.set;
        for (int ray = 0; ray < 50; ray++) {
            double[] direction = gaussian();
            double expected = 1
                    / Math.max(
                            Arrays.stream(normals)
                                    .mapToDouble(normal -> Vectors.dot(normal, direction))
                                    .max()
                                    .orElseThrow(),
                            -4 * Arrays.stream(direction).min().orElseThrow());
            calls.set(0);
            ReducedSet.Exit exit = set.exit(new double[5], 1, direction);
            assertThat(calls.get()).isLessThan(5 * FACETS);
            assertThat(exit.length()).isCloseTo(expected, within(1e-8));
            double[] end = Dense.plus(new double[5], exit.length(), direction);
            assertThat(set.contains(end)).isTrue();
            assertThat(set.value(exit.row().orElseThrow(), end)).isCloseTo(0, within(1e-7));
        }
    }

    @Test
    void solversUseTheMatrixAndAdmissionUsesTheFunctions() {
        Problem problem = polytope(3);
        UnitSet set = UnitSet.of(problem);
        for (int k = 0; k < 20; k++) {
            double[] x = random.doubles(5).toArray();
            double[] point = set.toUser(x);
            calls.set(0);
            double[] values = new double[FACETS];
            Arrays.setAll(values, i -> set.value(i, x));
            assertThat(calls.get()).isZero();
            for (int i = 0; i < FACETS; i++) {
                assertThat(values[i] > 0).isEqualTo(problem.constraints().get(i).value(point) > 0);
            }
        }
        calls.set(0);
        assertThat(set.contains(set.start())).isTrue();
        assertThat(calls.get()).isEqualTo(FACETS);
    }

    @Test
    void aFunctionThatOnlySeemsLinearStillRulesOutTheStart() {
        Problem polytope = polytope(3);
        double[] hole = new Presolve(polytope).map.toFree(UnitSet.of(polytope).start());
        UnitSet set = UnitSet.of(polytope.toBuilder()
                .constraint("hole", x -> Vectors.distance(x, hole) < 1e-9 ? 1 : -1)
                .minimize(polytope.objective()));
        assertThat(set.contains(set.start())).isTrue();
    }

    @Test
    void aStartIsFoundInsideEveryFacet() {
        Problem problem = polytope(3);
        UnitSet set = UnitSet.of(problem);
        double[] start = set.toUser(set.start());
        assertThat(problem.constraints()).allMatch(facet -> facet.value(start) < 0);
    }
}
