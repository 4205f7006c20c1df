package dev.inbounds.core.internal.minimise;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.inbounds.core.internal.geometry.Vectors;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class MinimiserTest {
    private record Known(ToDoubleFunction<double[]> f, UnaryOperator<double[]> slope) implements SmoothFunction {
        @Override
        public double value(double[] x) {
            return f.applyAsDouble(x);
        }

        @Override
        public double[] gradient(double[] x) {
            return slope.apply(x);
        }
    }

    private static Minimum minimise(PlainSet set, SmoothFunction function) {
        Minimum minimum = new Minimiser(set).minimise(function, Box.unit(set.dimension()), set.start(), 30);
        assertThat(set.contains(minimum.point())).isTrue();
        return minimum;
    }

    @Test
    void findsThePointAndMultiplierOfAPlaneOnABall() {
        PlainSet disk = new PlainSet(new double[] {0.1, 0.1}, List.of(x -> Vectors.dot(x, x) - 0.25));

        Minimum minimum = minimise(disk, new Known(x -> -3 * x[0] - 4 * x[1], x -> new double[] {-3, -4}));

        assertThat(minimum.point()).containsExactly(new double[] {0.3, 0.4}, within(1e-6));
        assertThat(minimum.multipliers()).containsExactly(new double[] {5, 0, 0}, within(1e-4));
    }

    @Test
    void minimisesAFunctionThatIsConvexOnlyAlongTheBoundary() {
        PlainSet simplex = new PlainSet(new double[] {0.1, 0.2, 0.3}, List.of(x -> x[0] + 2 * x[1] + 2 * x[2] - 1.5));

        Minimum minimum = minimise(simplex, new Known(x -> -x[0] * x[1] * x[2], x ->
                new double[] {-x[1] * x[2], -x[0] * x[2], -x[0] * x[1]}));

        assertThat(minimum.point()).containsExactly(new double[] {0.5, 0.25, 0.25}, within(1e-6));
    }

    @Test
    void signsTheMultipliersOfTheBox() {
        Minimum minimum = minimise(PlainSet.box(2), new Known(x -> 2 * x[0] - 3 * x[1], x -> new double[] {2, -3}));

        assertThat(minimum.point()).containsExactly(0, 1);
        assertThat(minimum.multipliers()).containsExactly(new double[] {-2, 3}, within(1e-6));
    }

    @Test
    void goesRoundAHole() {
        PlainSet holed = new PlainSet(
                new double[] {0.2, 0.45}, List.of(x -> 0.2 - Vectors.distance(x, new double[] {0.5, 0.5})));
        double[] target = {0.6, 0.5};

        assertThat(minimise(holed, distanceTo(target)).point()).containsExactly(new double[] {0.7, 0.5}, within(1e-3));
    }

    /**
     * The nearest point of an L1 ball is the target with each coordinate shrunk by one amount, found by bisection. The
     * constraint has no exact gradient here, and differences blur its kinks.
     */
    @Property(tries = 100, seed = "1")
    void landsOnTheKinksOfAFuelLimit(@ForAll long seed) {
        double[] target = new SplittableRandom(seed).doubles(10).toArray();
        ToDoubleFunction<double[]> fuel =
                x -> Arrays.stream(x).map(v -> Math.abs(v - 0.5)).sum() - 0.4;
        PlainSet set = new PlainSet(PlainSet.box(10).start(), List.of(fuel));
        double shrinkage = 0;
        for (double step = 0.5; step > 1e-13; step /= 2) {
            shrinkage += fuel.applyAsDouble(shrunk(target, shrinkage + step)) > 0 ? step : 0;
        }
        double[] nearest = shrunk(target, shrinkage);

        assertThat(minimise(set, distanceTo(target)).point()).containsExactly(nearest, within(1e-4));
        double[] projected = Projection.onto(set, Box.unit(10), target, set.start());
        assertThat(set.contains(projected)).isTrue();
        assertThat(projected).containsExactly(nearest, within(0.1));
    }

    private static double[] shrunk(double[] x, double amount) {
        return Arrays.stream(x)
                .map(v -> 0.5 + Math.copySign(Math.max(0, Math.abs(v - 0.5) - amount), v - 0.5))
                .toArray();
    }

    private static Known distanceTo(double[] target) {
        return new Known(x -> Math.pow(Vectors.distance(x, target), 2) / 2, x -> Vectors.minus(x, target));
    }
}
