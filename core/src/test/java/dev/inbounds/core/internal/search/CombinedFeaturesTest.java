package dev.inbounds.core.internal.search;

import static org.assertj.core.api.Assertions.assertThat;

import dev.inbounds.core.Result;
import dev.inbounds.core.Session;
import dev.inbounds.core.problem.Observation;
import dev.inbounds.core.problem.Outcome;
import dev.inbounds.core.problem.Problem;
import dev.inbounds.core.problem.Sense;
import dev.inbounds.core.problem.Values;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Warping, exploration and screening together, in sessions that are told their observations late and out of order. */
class CombinedFeaturesTest {
    private enum Shape {
        BOX,
        ONE_VARIABLE,
        NO_FREEDOM,
        CAP,
        EQUALITY,
        GRID
    }

    private record Case(Shape shape, boolean hasLimit, boolean isExact, double failures, double wild) {
        Problem problem() {
            Problem.Builder builder = Problem.builder().variable("a", 0.01, 100, 20);
            switch (shape) {
                case ONE_VARIABLE -> {}
                case NO_FREEDOM -> builder.equality("fixed", x -> x[0] - 20);
                case GRID -> builder.variable("b", Values.integers(1, 40), 10);
                case CAP -> builder.variable("b", 0.01, 100, 10).constraint("cap", x -> x[0] + x[1] - 50);
                case EQUALITY ->
                    builder.variable("b", 0.01, 100, 10)
                            .variable("c", 0.01, 100, 20)
                            .equality("sum", x -> x[0] + x[1] + x[2] - 50);
                case BOX -> builder.variable("b", 0.01, 100, 10);
            }
            if (hasLimit) {
                builder.noisyConstraint("limit", 30);
            }
            return (isExact ? builder.exact(Case::mean) : builder).build(Sense.MINIMIZE);
        }

        /** Two basins in each variable's logarithm. */
        static double mean(double[] x) {
            return Arrays.stream(x)
                    .map(Math::log)
                    .map(z -> Math.min(z * z, 0.5 + 2 * (z - 3) * (z - 3)))
                    .sum();
        }

        Outcome observe(double[] x, RandomGenerator random) {
            assertFeasible(x);
            if (random.nextDouble() < failures) {
                return Outcome.failed("lost");
            }
            double[] limits = hasLimit ? new double[] {x[0] + random.nextGaussian()} : new double[0];
            double value = random.nextDouble() < 0.04 ? wild : mean(x) + 0.1 * random.nextGaussian();
            return isExact ? Outcome.ofConstraints(limits) : Outcome.of(value, limits);
        }

        void assertFeasible(double[] x) {
            assertThat(Arrays.stream(x)).allMatch(one -> one >= 0.01 && one <= 100);
            double sum = Arrays.stream(x).sum();
            assertThat(
                            switch (shape) {
                                case BOX, ONE_VARIABLE -> true;
                                case NO_FREEDOM -> Math.abs(sum - 20) < 1e-6;
                                case CAP -> x[0] + x[1] <= 50;
                                case EQUALITY -> Math.abs(sum - 50) < 1e-6;
                                case GRID -> x[1] == Math.rint(x[1]);
                            })
                    .as("%s at %s", this, Arrays.toString(x))
                    .isTrue();
        }
    }

    static IntStream seeds() {
        return IntStream.range(0, Integer.getInteger("combined.cases", 72));
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void staysInsideAndWithinTheBudget(int seed) {
        RandomGenerator random = new SplittableRandom(seed);
        boolean hasLimit = random.nextInt(3) == 0;
        Case one = new Case(
                Shape.values()[seed % Shape.values().length],
                hasLimit,
                hasLimit && random.nextBoolean(),
                new double[] {0, 0, 0.1, 0.8}[random.nextInt(4)],
                new double[] {1, -999, 500.5, 1.5e30}[random.nextInt(4)]);
        List<Observation> earlier = new ArrayList<>();
        if (random.nextInt(3) == 0) {
            run(one, 25, List.of(), random, earlier);
        }
        int budget = random.nextBoolean() ? random.nextInt(1, 9) : random.nextInt(30, 200);
        List<Observation> told = new ArrayList<>();

        Result result = run(one, budget, earlier, random, told);

        assertThat(told).hasSizeLessThanOrEqualTo(budget);
        one.assertFeasible(result.x());
        result.otherOptima().forEach(other -> one.assertFeasible(other.x()));
        result.estimate().ifPresent(estimate -> assertThat(estimate.value()).isFinite());
    }

    private static Result run(
            Case one, int budget, List<Observation> earlier, RandomGenerator random, List<Observation> told) {
        Session.Builder builder = Session.withBudget(budget).seed(random.nextInt(1000));
        Session session =
                (random.nextInt(3) == 0 ? builder.commonRandomNumbers() : builder).open(one.problem(), earlier);
        while (!session.isFinished()) {
            session.ask(random.nextInt(1, 16));
            assertThat(session.pending().isEmpty()).isEqualTo(session.isFinished());
            for (int k = random.nextInt(1, 12); k > 0 && !session.pending().isEmpty(); k--) {
                var request =
                        session.pending().get(random.nextInt(session.pending().size()));
                Outcome outcome = one.observe(request.x(), random);
                session.tell(request, outcome);
                told.add(new Observation(request.x(), outcome));
            }
        }
        return session.result();
    }
}
