package dev.inbounds.core.internal.search.screen;

import static dev.inbounds.core.internal.search.screen.Misbehaving.blowUps;
import static dev.inbounds.core.internal.search.screen.Misbehaving.bowl;
import static dev.inbounds.core.internal.search.screen.Misbehaving.solve;
import static org.assertj.core.api.Assertions.assertThat;

import dev.inbounds.core.Lab;
import dev.inbounds.core.Result;
import dev.inbounds.core.internal.search.screen.Misbehaving.Fault;
import dev.inbounds.core.problem.Observation;
import dev.inbounds.core.problem.Outcome;
import dev.inbounds.core.problem.Problem;
import dev.inbounds.core.problem.RandomStream;
import dev.inbounds.core.problem.Sense;
import dev.inbounds.core.problem.Simulator;
import dev.inbounds.core.solver.Estimate;
import dev.inbounds.core.solver.Status;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The limits are several times the errors of a sound solver, so each test would fail for under one seed in fifty. */
class ScreenTest {
    private static Result atOptimum(Sense sense, Fault fault, double mean) {
        Result result = solve(bowl(2, sense, fault), 600, 1);
        assertThat(bowl(result.x())).isLessThan(1.01);
        assertThat(result.status()).isEqualTo(Status.BUDGET_SPENT);
        Estimate estimate = result.estimate().orElseThrow();
        assertThat(Math.abs(estimate.value() - sense.sign() * mean)).isLessThan(estimate.upper() - estimate.lower());
        assertThat(estimate.upper() - estimate.lower()).isLessThan(0.3 + 2 * Math.abs(mean - 1));
        return result;
    }

    @ParameterizedTest
    @EnumSource
    void aMarkerIsAFailureAndTheNoteSaysHowToStateIt(Sense sense) {
        assertThat(atOptimum(sense, Misbehaving.marker(-999), 1).notes())
                .singleElement()
                .asString()
                .contains("failure_values = [" + (int) (sense.sign() * -999) + "]");
    }

    @Test
    void oneWildValueIsSetAsideWithANote() {
        assertThat(atOptimum(Sense.MINIMIZE, Misbehaving.once(1e20), 1).notes())
                .singleElement()
                .asString()
                .contains("1e20");
        assertThat(atOptimum(Sense.MAXIMIZE, Misbehaving.once(-4320.5), 1).notes())
                .singleElement()
                .asString()
                .contains("One result, 4320,");
    }

    @Test
    void rareLossesAndGainsCountInTheMean() {
        assertThat(atOptimum(Sense.MINIMIZE, blowUps(0.03, 1000), 31).notes())
                .singleElement()
                .asString()
                .contains("far above the rest, by 1000");
        assertThat(atOptimum(Sense.MAXIMIZE, blowUps(0.05, -200), -9).notes())
                .singleElement()
                .asString()
                .contains("far above the rest, by 200");
    }

    @Test
    void theAnswerKeepsAwayFromARiskThatDependsOnTheSettings() {
        List<Result> results = IntStream.rangeClosed(1, 3)
                .mapToObj(seed -> solve(bowl(2, Sense.MINIMIZE, Misbehaving.risky(100)), 1000, seed))
                .toList();
        assertThat(results.stream().mapToDouble(one -> one.x()[0]).sorted().toArray()[1])
                .isBetween(0.42, 0.58);
        assertThat(results)
                .allSatisfy(one -> assertThat(one.notes()).anyMatch(note -> note.contains("depends on the settings")));
    }

    @Test
    void aDriftIsTakenOutAndTheEstimateIsForTheEnd() {
        assertThat(atOptimum(Sense.MINIMIZE, Misbehaving.drift(2), 2.2).notes())
                .singleElement()
                .asString()
                .contains("rose by 1.", "last observation");
    }

    @Test
    void cleanRunsGetNoNote() {
        for (int seed = 1; seed <= 3; seed++) {
            assertThat(solve(bowl(3, Sense.MINIMIZE, Misbehaving.NONE), 300, seed)
                            .notes())
                    .isEmpty();
        }
    }

    private static Result estimateSheet(Fault fault, boolean sorted) {
        RandomGenerator random = new SplittableRandom(1);
        List<Observation> rows = new ArrayList<>();
        for (int row = 1; row <= 200; row++) {
            double[] x = {random.nextDouble(), 0.6 * random.nextDouble()};
            rows.add(new Observation(
                    x, Outcome.of(fault.report(bowl(x) + 0.1 * random.nextGaussian(), x, row, random))));
        }
        if (sorted) {
            rows.sort(Comparator.comparingDouble(row -> row.outcome().value()));
        }
        return Lab.of(bowl(2, Sense.MINIMIZE, Misbehaving.NONE)).estimate(rows);
    }

    @Test
    void aSheetWithNoReplicatesIsScreenedTooWhateverItsOrder() {
        for (Fault fault : List.of(Misbehaving.once(-999), Misbehaving.once(-251.3), blowUps(0.04, 1000))) {
            Result result = estimateSheet(fault, false);
            assertThat(bowl(result.x())).isLessThan(1.01);
            assertThat(result.notes())
                    .hasSize(1)
                    .isEqualTo(estimateSheet(fault, true).notes());
        }
        assertThat(estimateSheet(Misbehaving.NONE, true).notes()).isEmpty();
    }

    @Test
    void unstableGainsDoNotStopTheSearch() {
        double[] costs = IntStream.rangeClosed(1, 3)
                .mapToDouble(seed -> Misbehaving.servoMean(
                        solve(Misbehaving.servo(seed == 1), 300, seed).x(), seed == 1))
                .toArray();
        // The start costs 0.30, and the optimum 0.162.
        assertThat(Arrays.stream(costs).min().orElseThrow()).isLessThan(0.21);
    }

    @Test
    void noFiniteValueCrashesTheSolver() {
        IntStream.rangeClosed(1, Integer.getInteger("wild.cases", 40)).forEach(ScreenTest::survivesCase);
    }

    @Test
    void aSeedsLevelMayDwarfAllOtherNoise() {
        survivesCase(129);
    }

    /** Its costs run from 0.2 to over 1e70, though few runs are sure of a gain over the start. */
    @Test
    void settingsThatDifferUnderSharedSeedsAreASignal() {
        for (int seed = 1; seed <= 3; seed++) {
            assertThat(solve(Misbehaving.servo(true), 300, seed).status()).isEqualTo(Status.BUDGET_SPENT);
        }
    }

    /** If one run in twenty claimed a signal, over 4 of 20 would for under 1 set of seeds in 300. */
    @Test
    void eachSeedsOwnLevelAndSlopeAreNoSignal() {
        Problem flat = bowl(2, Sense.MINIMIZE, Misbehaving.NONE).toBuilder().simulate(Sense.MINIMIZE, new Simulator() {
            @Override
            public boolean allowsCommonRandomNumbers() {
                return true;
            }

            @Override
            public Outcome observe(double[] x, RandomStream random) {
                return Outcome.of(random.nextGaussian() + x[0] * random.nextGaussian() + x[1] * random.nextGaussian());
            }
        });
        assertThat(IntStream.rangeClosed(1, 20)
                        .filter(seed -> solve(flat, 200, seed).status() != Status.NO_SIGNAL))
                .hasSizeLessThanOrEqualTo(4);
    }

    private static void survivesCase(int seed) {
        RandomGenerator choice = new SplittableRandom(seed);
        double chance = new double[] {0.02, 0.2, 0.6, 1}[choice.nextInt(4)];
        double scale = choice.nextBoolean() ? 1 : Math.scalb(1.0, choice.nextInt(-1070, 1018));
        int kind = choice.nextInt(4);
        boolean sharesSeeds = choice.nextInt(3) == 0;
        Problem problem = bowl(1 + choice.nextInt(1, 4), Sense.MINIMIZE, Misbehaving.NONE).toBuilder()
                .simulate(Sense.MINIMIZE, new Simulator() {
                    @Override
                    public boolean allowsCommonRandomNumbers() {
                        return sharesSeeds;
                    }

                    @Override
                    public Outcome observe(double[] x, RandomStream random) {
                        double usual = scale * (bowl(x) + 0.1 * random.nextGaussian());
                        return Outcome.of(random.nextDouble() < chance ? extreme(kind, x, random) : usual);
                    }
                });
        Result result = solve(problem, choice.nextInt(10, 150), seed);
        assertThat(result.x()[0] + result.x()[1]).as("case %d", seed).isBetween(0.0, 1.2);
        assertThat(result.estimate().map(Estimate::value).orElse(0.0))
                .as("case %d", seed)
                .isFinite();
    }

    private static double extreme(int kind, double[] x, RandomGenerator random) {
        double sign = random.nextBoolean() ? 1 : -1;
        return switch (kind) {
            case 0 -> sign * Double.MAX_VALUE;
            case 1 -> sign * Math.scalb(random.nextDouble(), random.nextInt(-1074, 1024));
            case 2 -> -Double.MAX_VALUE * random.nextDouble();
            default -> sign * Math.pow(10, 308 * x[0] * random.nextDouble());
        };
    }
}
