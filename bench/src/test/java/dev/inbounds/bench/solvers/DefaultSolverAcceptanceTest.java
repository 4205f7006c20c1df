package dev.inbounds.bench.solvers;

import static org.assertj.core.api.Assertions.assertThat;

import dev.inbounds.core.problem.Problem;
import dev.inbounds.problems.Catalogue;
import dev.inbounds.problems.NamedProblem;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.lang.management.MemoryPoolMXBean;
import java.lang.management.MemoryType;
import java.net.URISyntaxException;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.assertj.core.api.SoftAssertions;
import org.assertj.core.api.junit.jupiter.InjectSoftAssertions;
import org.assertj.core.api.junit.jupiter.SoftAssertionsExtension;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Prints the default solver's figures and holds them to its targets. The seeds and the bars are fixed. Times depend on
 * the machine, so they are only printed. Each test can run alone, and together they share their runs.
 */
@Tag("acceptance")
@ExtendWith(SoftAssertionsExtension.class)
class DefaultSolverAcceptanceTest {
    private static final List<NamedProblem> SUITE = Trials.standardSuite();

    /** The ratio of a 95% interval's half-width to the mean absolute error, when errors are normal. */
    private static final double NEEDED_WIDTH = 1.96 / Math.sqrt(2 / Math.PI);

    @InjectSoftAssertions
    private SoftAssertions softly;

    @ParameterizedTest
    @CsvSource({"1000, 0.0011", "10000, 0.0002"})
    void leadsTheBestOutsideSolver(long budget, double bar) throws IOException {
        compare(SUITE, new Peers("/peers.csv"), budget);

        softly.assertThat(Trials.meanGap(SUITE, budget)).as("geometric mean").isLessThanOrEqualTo(bar);
    }

    /** The rival here is SPSA alone. The bars are the standard suite's leads over the best of five. */
    @ParameterizedTest
    @CsvSource({"1000, 11", "10000, 13"})
    void leadsOnHeldOutProblems(long budget, double lead) throws IOException, URISyntaxException {
        double measured = compare(FreshProblems.all(), new Peers("/fresh/spsa.csv"), budget);

        softly.assertThat(measured).as("lead over SPSA").isGreaterThanOrEqualTo(lead);
    }

    @Test
    void keepsConverging() {
        print("%n%-18s %9s %9s", "median gap", "10,000", "100,000");
        for (NamedProblem named : SUITE) {
            double early = Trials.gap(named, 10_000);
            double late = Trials.gap(named, 100_000);
            print("%-18s %9.2g %9.2g", named.name(), early, late);
            softly.assertThat(late).as(named.name()).isLessThanOrEqualTo(early);
        }
    }

    /** With budgets evenly spaced in the logarithm, the least-squares slope is a weighted sum of the log gaps. */
    @ParameterizedTest
    @ValueSource(ints = {21, 201})
    void nearsTheLimitingRateOnAQuadratic(int seeds) {
        NamedProblem quadratic = bowl(4, 4);
        long[] budgets = {1000, 3162, 10_000, 31_623, 100_000};
        double rate = 0;
        print("%n%-18s %9s", "quadratic, budget", "gap");
        for (int k = 0; k < budgets.length; k++) {
            double gap = Trials.median(Trials.of(quadratic, budgets[k], seeds), Trial::gap);
            print("%-18d %9.2g", budgets[k], gap);
            rate += (k - 2) * Math.log10(gap) / 5;
        }
        print("%-18s %9.3f", "rate, " + seeds + " seeds", rate);

        assertThat(rate).isLessThanOrEqualTo(-0.85);
    }

    @Test
    void beatsTheStartWithAHundredObservations() {
        print("%n%-18s %9s", "median gap", "100");
        for (NamedProblem named : SUITE) {
            if (named.problem().variables().size() <= 5) {
                print("%-18s %9.2g", named.name(), Trials.gap(named, 100));
                softly.assertThat(Trials.gap(named, 100)).as(named.name()).isLessThan(1);
            }
        }
    }

    @Test
    void badSeedsAreNotDisasters() {
        List<Trial> trials = Trials.pooled(SUITE, 1000);
        long worse = trials.stream().filter(trial -> !(trial.gap() <= 1)).count();
        print("%nworse than the start at 1,000: %d of %d runs", worse, trials.size());

        assertThat((double) worse / trials.size()).isLessThanOrEqualTo(0.02);
    }

    /**
     * Exact 95% intervals would miss the band of coverage less than once in 1,000 times, if the 273 runs were
     * independent. The excess is the mean width over what normal errors of the size seen would need.
     */
    @ParameterizedTest
    @ValueSource(longs = {1000, 10_000})
    void intervalsAreHonestAndNoWiderThanNeeded(long budget) {
        print("%n%-18s %9s %10s %9s %7s", "at " + budget, "coverage", "half-width", "error", "excess");
        double[] excess = new double[SUITE.size()];
        for (int p = 0; p < excess.length; p++) {
            List<Trial> trials = Trials.of(SUITE.get(p), budget);
            double halfWidth = mean(trials, Trial::halfWidth);
            double error = mean(trials, Trial::error);
            excess[p] = halfWidth / (NEEDED_WIDTH * error);
            print("%-18s %9.2f %10.2g %9.2g %7.2f", SUITE.get(p).name(), coverage(trials), halfWidth, error, excess[p]);
        }
        double coverage = coverage(Trials.pooled(SUITE, budget));
        print("%-18s %9.3f %28.2f", "pooled", coverage, Gaps.geometricMean(excess));

        softly.assertThat(coverage).as("coverage").isBetween(0.90, 0.99);
        // A 99% interval, the most that the band allows, is 1.31 times as wide as a 95% one.
        softly.assertThat(Gaps.geometricMean(excess)).as("excess width").isLessThanOrEqualTo(1.31);
    }

    /** Rounding sends a rescaled run down another path, so the medians differ by chance: hence a factor of 2. */
    @Test
    void unitsLeaveTheQualityAsItWas() {
        List<NamedProblem> plain = Stream.of("drug-2", "fuel-10", "hs35", "hs43", "hs64")
                .map(Catalogue.load()::resolve)
                .toList();
        double before = Trials.meanGap(plain, 1000);
        print("%n%-18s %9.2g", "as written", before);
        for (Units units : Units.EXTREMES) {
            double after = Trials.meanGap(plain.stream().map(units::restate).toList(), 1000);
            print("%-18s %9.2g", units.name(), after);
            softly.assertThat(after).as(units.name()).isBetween(before / 2, before * 2);
        }
    }

    @ParameterizedTest
    @ValueSource(longs = {1000, 10_000})
    void staysFeasibleAndPrintsItsTime(long budget) {
        List<Trial> trials = Trials.pooled(SUITE, budget);
        print(
                "%nseconds a run at %d, with every core busy: median %.2f, worst %.2f",
                budget,
                Trials.median(trials, Trial::seconds),
                trials.stream().mapToDouble(Trial::seconds).max().orElseThrow());

        assertThat(trials.stream().mapToLong(Trial::infeasible).sum()).isZero();
    }

    /** One seed. The sum of the pools' peaks counts garbage too, so it bounds the heap that the run needs. */
    @Test
    void solvesAHundredVariables() {
        List<MemoryPoolMXBean> heap = ManagementFactory.getMemoryPoolMXBeans().stream()
                .filter(pool -> pool.getType() == MemoryType.HEAP)
                .toList();
        System.gc();
        heap.forEach(MemoryPoolMXBean::resetPeakUsage);
        Trial trial = Trial.run(bowl(100, 0.5), 100_000, 1);
        long peak =
                heap.stream().mapToLong(pool -> pool.getPeakUsage().getUsed()).sum();
        print(
                "%n100 variables at 100,000: gap %.2g, %.1f s, peak heap %d MB",
                trial.gap(), trial.seconds(), peak >> 20);

        assertThat(trial.infeasible()).isZero();
        assertThat(trial.gap()).isLessThan(0.1);
    }

    /** Prints a row for each problem, and returns the geometric mean of the leads. */
    private double compare(List<NamedProblem> problems, Peers peers, long budget) {
        print("%n%-18s %9s %9s %7s %9s %8s", "at " + budget, "gap", "rival", "lead", "worst gap", "seconds");
        double[] rivals = new double[problems.size()];
        for (int p = 0; p < rivals.length; p++) {
            NamedProblem named = problems.get(p);
            List<Trial> trials = Trials.of(named, budget);
            double gap = Trials.gap(named, budget);
            rivals[p] = peers.best(named.name(), budget);
            print(
                    "%-18s %9.2g %9.2g %7.1f %9.2g %8.2f",
                    named.name(),
                    gap,
                    rivals[p],
                    rivals[p] / gap,
                    trials.stream().mapToDouble(Trial::gap).max().orElseThrow(),
                    Trials.median(trials, Trial::seconds));
            softly.assertThat(gap).as(named.name()).isLessThanOrEqualTo(1.5 * rivals[p]);
        }
        double gap = Trials.meanGap(problems, budget);
        double rival = Gaps.geometricMean(rivals);
        print("%-18s %9.2g %9.2g %7.1f", "geometric mean", gap, rival, rival / gap);
        return rival / gap;
    }

    /**
     * A quadratic with coupled neighbours, whose free optimum c lies inside the box. The constraint is a level set of
     * the same form about the origin, so the optimum is c shrunk onto it: c itself when {@code reach} is 1 or more.
     */
    private static NamedProblem bowl(int n, double reach) {
        double[] centre = new double[n];
        Arrays.setAll(centre, j -> 0.5 * Math.cos(j + 1));
        double size = form(centre);
        ToDoubleFunction<double[]> mean = x -> {
            double[] d = new double[n];
            Arrays.setAll(d, j -> x[j] - centre[j]);
            return form(d);
        };
        double optimum = size * Math.pow(Math.max(0, 1 - reach), 2);
        Problem.Builder builder = Problem.builder().constraint("ellipsoid", x -> form(x) - reach * reach * size);
        for (int j = 0; j < n; j++) {
            builder.variable("x" + j, -1, 1, 0);
        }
        Problem problem =
                builder.minimize((x, random) -> mean.applyAsDouble(x) + 0.1 * (size - optimum) * random.nextGaussian());
        return NamedProblem.builder("bowl-" + n, problem)
                .mean(mean)
                .optimum(optimum)
                .build();
    }

    private static double form(double[] d) {
        double sum = 0;
        for (int j = 0; j < d.length; j++) {
            sum += (1 + j % 3) * d[j] * d[j] + (j == 0 ? 0 : 0.8 * d[j] * d[j - 1]);
        }
        return sum;
    }

    private static double coverage(List<Trial> trials) {
        return mean(trials, trial -> trial.covered() ? 1 : 0);
    }

    private static double mean(List<Trial> trials, ToDoubleFunction<Trial> figure) {
        return trials.stream().mapToDouble(figure).average().orElseThrow();
    }

    @SuppressWarnings("AnnotateFormatMethod")
    private static void print(String format, Object... values) {
        System.out.println(String.format(Locale.ROOT, format, values));
    }
}
