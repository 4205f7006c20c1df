package dev.inbounds.core.internal.grid;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.inbounds.core.Optimizer;
import dev.inbounds.core.Result;
import dev.inbounds.core.internal.region.Space;
import dev.inbounds.core.internal.registry.Registry;
import dev.inbounds.core.problem.BadInputException;
import dev.inbounds.core.problem.Observation;
import dev.inbounds.core.problem.Outcome;
import dev.inbounds.core.problem.Problem;
import dev.inbounds.core.problem.Relation;
import dev.inbounds.core.problem.Sense;
import dev.inbounds.core.problem.Values;
import dev.inbounds.core.solver.Run;
import dev.inbounds.core.solver.Solver;
import dev.inbounds.core.solver.Status;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class LogScaleTest {
    private static final Values DOSES = Values.between(0.003, 70).on(Values.Scale.LOG);
    private static final List<String> PAPERS = List.of("zoutendijk", "topkis-veinott", "random-direction");

    @Test
    void theStartAndTheBoundsAreExact() {
        for (double start : new double[] {0.003, 0.1, 0.7, 1, 3, 33.3, 70}) {
            Space set =
                    Spaces.of(Problem.builder().variable("dose", DOSES, start).build(Sense.MINIMIZE));
            assertThat(set.toUser(set.start())).containsExactly(start);
            assertThat(set.toUser(new double[] {0})).containsExactly(0.003);
            assertThat(set.toUser(new double[] {1})).containsExactly(70);
            assertThat(set.toUser(new double[] {0.5})[0]).isCloseTo(Math.sqrt(0.21), within(1e-12));
        }
    }

    @Test
    void aChosenStartHasNoStrayDigits() {
        for (double[] range : new double[][] {{0.001, 0.1, 10}, {0.01, 1, 100}, {1e-5, 1e-3, 0.1}, {2, 20, 200}}) {
            Problem.Builder builder = Problem.builder()
                    .variable("dose", Values.between(range[0], range[2]).on(Values.Scale.LOG));
            Space alone = Spaces.of(builder.build(Sense.MINIMIZE));
            Space mixed = Spaces.of(builder.variable("n", Values.integers(1, 9)).build(Sense.MINIMIZE));
            assertThat(alone.toUser(alone.start())[0]).isEqualTo(range[1]);
            assertThat(mixed.toUser(mixed.start())[0]).isEqualTo(range[1]);
        }
    }

    /** The optimum is 12, at t = 4. One run in 40 ends above 12.4, so more than 3 of 30 is a false alarm 0.7% of the time. */
    @Test
    void lossesNearZeroBeyondANoisyLimitDoNotMisleadTheSearch() {
        ToDoubleFunction<double[]> mean = x -> 3 * x[0] + Math.pow(Math.log(x[1]), 2);
        Problem problem = Problem.builder()
                .variable("t", 0, 10, 2)
                .variable("k", Values.between(0.001, 10).on(Values.Scale.LOG))
                .noisyConstraint("output", Relation.AT_LEAST, 8)
                .simulate(
                        Sense.MINIMIZE,
                        (x, random) -> Outcome.of(
                                mean.applyAsDouble(x) + 0.2 * random.nextGaussian(),
                                2 * x[0] + 0.5 * random.nextGaussian()));
        assertThat(IntStream.rangeClosed(1, 30)
                        .mapToObj(seed -> Optimizer.withBudget(300).seed(seed).solve(problem))
                        .filter(result -> mean.applyAsDouble(result.x()) > 12.4))
                .hasSizeLessThanOrEqualTo(3);
    }

    @Test
    void aGainAtABoundIsPerUnitOfTheVariable() {
        Result result = Optimizer.withBudget(300)
                .solve(Problem.builder()
                        .variable("dose", DOSES)
                        .maximize((x, random) -> 7 * Math.log(x[0]) + 0.01 * random.nextGaussian()));
        assertThat(result.x()[0]).isCloseTo(70, within(0.01));
        assertThat(result.binding().get(0).gain().orElseThrow().value()).isCloseTo(7 / 70.0, within(0.01));
    }

    @Test
    void aVariableInAnEqualityIsSearchedOnALinearScale() {
        Result result = Optimizer.withBudget(100)
                .solve(Problem.builder()
                        .variable("dose", DOSES)
                        .variable("water", 0, 100)
                        .equality("total", x -> x[0] + x[1] - 50)
                        .minimize((x, random) -> {
                            assertThat(x[0] + x[1]).isCloseTo(50, within(1e-10));
                            return Math.pow(x[0] - 20, 2);
                        }));
        assertThat(result.x()[0]).isCloseTo(20, within(0.5));
        assertThat(result.notes()).anyMatch(note -> note.contains("'dose' is in an equality"));
    }

    @Test
    void earlierObservationsWithNoLogarithmAreSetAside() {
        List<Observation> earlier = Stream.of(0.0, -1.0, 2.0)
                .map(dose -> new Observation(new double[] {dose}, 1))
                .toList();
        for (Values values : List.of(DOSES, Values.integers(1, 500).on(Values.Scale.LOG))) {
            Problem problem = Problem.builder().variable("dose", values).minimize((x, random) -> x[0]);
            assertThat(Optimizer.withBudget(20).solve(problem, earlier).notes())
                    .anyMatch(note -> note.contains("Set aside 2 of the 3") && note.contains("log scale"));
        }
    }

    @Test
    void thePapersMethodsSearchALogScaleWithinTheConstraints() {
        Problem problem = Problem.builder()
                .variable("dose", DOSES, 10)
                .constraint("least", x -> 0.01 - x[0])
                .minimize((x, random) -> {
                    assertThat(x[0]).isBetween(0.01, 70.0);
                    return Math.pow(Math.log(x[0] / 0.05), 2) + 0.01 * random.nextGaussian();
                });
        for (String solver : PAPERS) {
            assertThat(Optimizer.withBudget(2000).solver(solver).solve(problem).x()[0])
                    .as(solver)
                    .isBetween(0.025, 0.1);
        }
    }

    @Test
    void thePapersMethodsAndAReleasedPlugInAreRefusedOnAGrid() {
        Problem problem = Problem.builder().variable("n", Values.integers(1, 9)).minimize((x, random) -> x[0]);
        Solver released = new Solver() {
            @Override
            public String name() {
                return "released";
            }

            @Override
            public String description() {
                return "Has only the methods of the first release.";
            }

            @Override
            public Status solve(Run run) {
                throw new AssertionError("It was given a grid.");
            }
        };
        Stream.concat(PAPERS.stream().map(Registry.solvers()::named), Stream.of(released))
                .forEach(solver -> assertThatThrownBy(
                                () -> Optimizer.withBudget(9).solver(solver).solve(problem))
                        .isInstanceOf(BadInputException.class)
                        .hasMessageContainingAll(solver.name(), "cannot handle whole numbers", "'default'"));
    }
}
