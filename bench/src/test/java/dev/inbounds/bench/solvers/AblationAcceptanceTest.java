package dev.inbounds.bench.solvers;

import static org.assertj.core.api.Assertions.assertThat;

import dev.inbounds.core.Optimizer;
import dev.inbounds.core.Result;
import dev.inbounds.core.internal.search.DefaultSolver;
import dev.inbounds.core.internal.search.parameters.Parameters;
import dev.inbounds.core.internal.statistics.Intervals;
import dev.inbounds.core.internal.statistics.Moments;
import dev.inbounds.core.solver.Estimate;
import dev.inbounds.problems.Catalogue;
import dev.inbounds.problems.NamedProblem;
import java.io.IOException;
import java.net.URISyntaxException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Switches off each {@link Mechanism} of the default solver, and prints what that does to runs with the same seeds. The
 * properties {@code ablation.mechanisms} (A,B for each in turn; A+B for both at once), {@code ablation.groups},
 * {@code ablation.seeds}, {@code ablation.first} (the first seed) and {@code ablation.budget} narrow or deepen it.
 */
@Tag("acceptance")
class AblationAcceptanceTest {
    private static final Map<String, Score> FULL = new HashMap<>();

    static List<String> mechanisms() {
        return chosen(
                "ablation.mechanisms",
                Arrays.stream(Mechanism.values()).map(Mechanism::name).toList());
    }

    private static List<String> chosen(String property, List<String> usual) {
        return List.of(System.getProperty(property, String.join(",", usual)).split(","));
    }

    private static long budget() {
        return Long.getLong("ablation.budget", 300);
    }

    /** A switch that changes no run is broken, or its mechanism is dead code. */
    @ParameterizedTest
    @MethodSource("mechanisms")
    void switchingOffChangesTheRuns(String names) throws IOException, URISyntaxException {
        List<Mechanism> mechanisms =
                Arrays.stream(names.split("\\+", -1)).map(Mechanism::valueOf).toList();
        Parameters parameters = Parameters.DEFAULTS;
        for (Mechanism mechanism : mechanisms) {
            parameters = mechanism.switchedOff(parameters);
        }
        List<Pair> all = new ArrayList<>();
        for (String group : chosen("ablation.groups", mechanisms.get(0).groups())) {
            List<Pair> pairs = new ArrayList<>();
            for (NamedProblem named : problems(group)) {
                List<Pair> own = pairs(named, parameters, seeds(group, named));
                print(names, "  " + named.name(), own);
                pairs.addAll(own);
            }
            print(names, group, pairs);
            all.addAll(pairs);
        }
        print(names, "all", all);

        assertThat(all).anyMatch(pair -> !pair.full().equals(pair.off()));
    }

    private static List<NamedProblem> problems(String group) throws IOException, URISyntaxException {
        return switch (group) {
            case "standard" -> Trials.standardSuite();
            case "fresh" -> FreshProblems.all();
            case "awkward" -> AwkwardObjectives.all();
            case "failing" -> AwkwardObjectives.failing();
            case "noisy" ->
                Stream.of("drug-toxicity", "fuel-terminal", "queue-staffing", "hs43-noisy")
                        .map(Catalogue.load()::resolve)
                        .toList();
            default -> List.of(Catalogue.load().resolve(group));
        };
    }

    /** Problems with many variables are slow, so they get fewer seeds. Small groups get more. */
    private static int seeds(String group, NamedProblem named) {
        int n = named.problem().variables().size();
        int multiple = switch (group) {
            case "failing" -> 8;
            case "awkward", "noisy" -> 3;
            default -> 1;
        };
        return Math.max(2, multiple * Integer.getInteger("ablation.seeds", 4) / (n <= 4 ? 1 : n <= 12 ? 2 : 4));
    }

    private static List<Pair> pairs(NamedProblem named, Parameters parameters, int seeds) {
        List<Pair> pairs = new ArrayList<>();
        for (int k = 0; k < seeds; k++) {
            long seed = Long.getLong("ablation.first", 1) + k;
            Score full = FULL.computeIfAbsent(
                    named.name() + " " + budget() + " " + seed, key -> Score.of(named, Parameters.DEFAULTS, seed));
            pairs.add(new Pair(full, Score.of(named, parameters, seed)));
        }
        return pairs;
    }

    /** The ratio of geometric mean gaps, off over on, with Student's 95% interval; then each share, on and off. */
    private static void print(String mechanism, String problems, List<Pair> pairs) {
        Moments logs = new Moments();
        pairs.forEach(pair -> logs.add(Math.log(pair.off().gap() / pair.full().gap())));
        Estimate ratio = Intervals.student(logs.mean(), logs.deviation() / Math.sqrt(pairs.size()), pairs.size() - 1);
        System.out.printf(
                Locale.ROOT,
                "%-26s %-19s %4d pairs  gap x %5.2f (%.2f to %.2f)  covered %s  met %s  failed %s%n",
                mechanism,
                problems,
                pairs.size(),
                Math.exp(ratio.value()),
                Math.exp(ratio.lower()),
                Math.exp(ratio.upper()),
                shares(pairs, score -> score.isCovered() ? 1 : 0),
                shares(pairs, score -> score.meetsLimits() ? 1 : 0),
                shares(pairs, Score::failed));
    }

    private static String shares(List<Pair> pairs, ToDoubleFunction<Score> figure) {
        return String.format(
                Locale.ROOT,
                "%.3f > %.3f",
                pairs.stream().map(Pair::full).mapToDouble(figure).average().orElseThrow(),
                pairs.stream().map(Pair::off).mapToDouble(figure).average().orElseThrow());
    }

    private record Pair(Score full, Score off) {}

    /**
     * One run.
     *
     * @param gap its size, since an answer that breaks a noisy limit can beat the optimum; floored at 1e-5
     * @param estimates all that it said of the loss and the noisy constraints
     * @param isCovered whether the interval holds the true mean
     * @param meetsLimits whether the answer truly meets the noisy constraints
     * @param failed the share of observations that failed
     */
    private record Score(double gap, String estimates, boolean isCovered, boolean meetsLimits, double failed) {
        static Score of(NamedProblem named, Parameters parameters, long seed) {
            Result result = Optimizer.withBudget(budget())
                    .solver(new DefaultSolver(parameters))
                    .seed(seed)
                    .solve(named.problem());
            double truth = named.mean().orElseThrow().applyAsDouble(result.x());
            return new Score(
                    Math.max(1e-5, Math.abs(Gaps.of(named, result.x()))),
                    result.estimate() + " " + result.noisyConstraints(),
                    result.estimate()
                            .filter(e -> e.lower() <= truth && truth <= e.upper())
                            .isPresent(),
                    NoisyConstraintsAcceptanceTest.meets(named, result),
                    (double) result.failedObservations() / (double) result.observations());
        }
    }
}
