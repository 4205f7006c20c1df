package dev.inbounds.core.internal.region;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.inbounds.core.internal.geometry.Vectors;
import dev.inbounds.core.problem.Problem;
import java.util.Arrays;
import java.util.Random;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.Test;

class ManyLimitsTest {
    private static final int WALLS = 1000;

    private final Random random = new Random(1);
    private final AtomicLong calls = new AtomicLong();
    private final double[][] normals = new double[WALLS][];

    /** The walls a·(x - centre) &le; 1, in a box that cuts some rays short. */
    private Problem polytope(double centre) {
        Problem.Builder problem = Problem.builder();
        for (int j = 0; j < 5; j++) {
            problem.variable("x" + j, centre - 0.25, centre + 10);
        }
        for (int i = 0; i < WALLS; i++) {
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
    void aRayEndsAtTheNearestWallAfterFewEvaluations() {
        Body body = new Survey(polytope(0)).chart.body;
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
            Body.Exit exit = body.exit(new double[5], 1, direction);
            assertThat(calls.get()).isLessThan(5 * WALLS);
            assertThat(exit.length()).isCloseTo(expected, within(1e-8));
            double[] end = Body.moved(new double[5], exit.length(), direction);
            assertThat(body.contains(end)).isTrue();
            assertThat(body.value(exit.limit().orElseThrow(), end)).isCloseTo(0, within(1e-7));
        }
    }

    @Test
    void solversSeeThePlanesAndTheGateSeesTheFunctions() {
        Problem problem = polytope(3);
        UnitSet set = UnitSet.of(problem);
        for (int k = 0; k < 20; k++) {
            double[] x = random.doubles(5).toArray();
            double[] point = set.toUser(x);
            calls.set(0);
            double[] values = new double[WALLS];
            Arrays.setAll(values, i -> set.value(i, x));
            assertThat(calls.get()).isZero();
            for (int i = 0; i < WALLS; i++) {
                assertThat(values[i] > 0).isEqualTo(problem.constraints().get(i).value(point) > 0);
            }
        }
        calls.set(0);
        assertThat(set.contains(set.start())).isTrue();
        assertThat(calls.get()).isEqualTo(WALLS);
    }

    @Test
    void aFunctionThatOnlySeemsLinearStillRulesOutTheStart() {
        Problem walls = polytope(3);
        double[] hole = new Survey(walls).chart.toFree(UnitSet.of(walls).start());
        UnitSet set = UnitSet.of(walls.toBuilder()
                .constraint("hole", x -> Vectors.distance(x, hole) < 1e-9 ? 1 : -1)
                .minimize(walls.objective()));
        assertThat(set.contains(set.start())).isTrue();
    }

    @Test
    void aStartIsFoundInsideEveryWall() {
        Problem problem = polytope(3);
        UnitSet set = UnitSet.of(problem);
        double[] start = set.toUser(set.start());
        assertThat(problem.constraints()).allMatch(wall -> wall.value(start) < 0);
    }
}
