package dev.inbounds.problems;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.inbounds.core.internal.random.SeededStream;
import dev.inbounds.core.problem.BadInputException;
import dev.inbounds.core.problem.Constraint;
import dev.inbounds.core.problem.NoisyConstraint;
import dev.inbounds.core.problem.Problem;
import dev.inbounds.core.problem.Relation;
import dev.inbounds.core.problem.Simulator;
import dev.inbounds.core.problem.Variable;
import dev.inbounds.problems.internal.builtin.BuiltInProblems;
import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class CatalogueTest {
    private static final Catalogue CATALOGUE = Catalogue.load();

    static Stream<NamedProblem> problems() {
        return CATALOGUE.names().stream().map(CATALOGUE::resolve);
    }

    static Stream<NamedProblem> continuous() {
        return problems().filter(named -> named.problem().isContinuous());
    }

    static Stream<NamedProblem> withNoisyConstraints() {
        return problems().filter(named -> !named.problem().noisyConstraints().isEmpty());
    }

    /** The other two count in whole units, so their means are flat almost everywhere. */
    static Stream<NamedProblem> withSlopes() {
        return continuous()
                .filter(named -> !List.of("substitution", "booking-limits").contains(named.name()));
    }

    /** A simulator's every outcome is an object. */
    static Stream<NamedProblem> withPlainObjective() {
        return problems().filter(named -> named.problem().simulator().isEmpty());
    }

    static Stream<NamedProblem> otherSizes() {
        return IntStream.of(1, 2, 37, 200).mapToObj(n -> CATALOGUE.resolve("quadratic-" + n));
    }

    @Test
    void listsTheStandardSuiteUnderItsOwnNames() {
        assertThat(Catalogue.standardSuite()).hasSize(13);
        assertThat(CATALOGUE.names()).containsAll(Catalogue.standardSuite()).contains("fuel-control");
        assertThat(problems().map(NamedProblem::name)).isEqualTo(CATALOGUE.names());
        assertThat(problems().map(NamedProblem::fingerprint)).doesNotHaveDuplicates();
    }

    @ParameterizedTest
    @MethodSource({"problems", "otherSizes"})
    void theStartIsFeasibleAndTheOptimalPointReachesTheOptimum(NamedProblem named) {
        double[] start = Points.start(named.problem());
        double[] best = named.optimalPoint().orElseThrow();
        for (Constraint constraint : named.problem().constraints()) {
            assertThat(constraint.value(start)).isNotPositive();
            assertThat(constraint.value(best)).isBetween(constraint.isEquality() ? -1e-8 : -Double.MAX_VALUE, 1e-8);
        }
        trueConstraints(named)
                .forEach(constraint -> assertThat(constraint.value(best)).isLessThan(1e-8));
        for (int j = 0; j < best.length; j++) {
            Variable variable = named.problem().variables().get(j);
            assertThat(best[j]).isBetween(variable.lower(), variable.upper());
        }
        double optimum = named.optimum().orElseThrow();
        assertThat(named.mean().orElseThrow().applyAsDouble(best)).isCloseTo(optimum, within(1e-9 * Math.abs(optimum)));
    }

    @ParameterizedTest
    @MethodSource({"withSlopes", "otherSizes"})
    void theOptimalPointHasKktMultipliersAndTheStartHasNone(NamedProblem named) {
        assertThat(kktResidual(named, named.optimalPoint().orElseThrow())).isLessThan(1e-6);
        assertThat(kktResidual(named, Points.start(named.problem()))).isGreaterThan(1e-2);
    }

    @ParameterizedTest
    @MethodSource("continuous")
    void convexityIsClaimedExactlyWhenNoChordRefutesIt(NamedProblem named) {
        List<ToDoubleFunction<double[]>> functions = new ArrayList<>(List.of(loss(named)));
        trueConstraints(named).forEach(constraint -> functions.add(constraint::value));
        SplittableRandom random = new SplittableRandom(1);
        boolean refuted = false;
        for (int chord = 0; chord < 2000 && !refuted; chord++) {
            double[] a = Points.inBox(named.problem(), random);
            double[] b = Points.inBox(named.problem(), random);
            // Every other chord follows one axis, where curvature in the others cannot hide a dent.
            if (chord % 2 == 0) {
                System.arraycopy(a, 1, b, 1, a.length - 1);
            }
            // The loss of hs100 curves down only near x7 = 0, which random chords miss.
            if (chord == 0 && named.name().equals("hs100")) {
                System.arraycopy(new double[] {0, 0, 0, 0, 0, 0.03, 0.1}, 0, a, 0, a.length);
                Arrays.setAll(b, j -> -a[j]);
            }
            double[] middle = IntStream.range(0, a.length)
                    .mapToDouble(j -> (a[j] + b[j]) / 2)
                    .toArray();
            refuted = functions.stream()
                    .anyMatch(f -> f.applyAsDouble(middle) > (f.applyAsDouble(a) + f.applyAsDouble(b)) / 2 + 1e-8);
        }
        // No chord refutes that of value-at-risk, but nothing proves it either.
        boolean isUnknown = named.name().equals("value-at-risk") && !refuted;
        assertThat(named.convex()).isEqualTo(isUnknown ? Optional.empty() : Optional.of(!refuted));
    }

    @ParameterizedTest
    @MethodSource("continuous")
    void constraintGradientsMatchDifferences(NamedProblem named) {
        double[] x = Points.inBox(named.problem(), new SplittableRandom(2));
        double[] gradient = new double[x.length];
        for (Constraint constraint : named.problem().constraints()) {
            Arrays.fill(gradient, Double.NaN);
            constraint.gradient().orElseThrow().evaluate(x, gradient);
            assertThat(gradient).containsExactly(Points.slopes(constraint::value, x), within(1e-5));
        }
    }

    /** Five standard errors: a false alarm once in 1.7 million for each point. */
    @ParameterizedTest
    @MethodSource("problems")
    void observationsAverageToTheMean(NamedProblem named) {
        assertAveragesToTheMean(named, named.optimalPoint().orElseThrow());
        assertAveragesToTheMean(named, Points.start(named.problem()));
    }

    private static void assertAveragesToTheMean(NamedProblem named, double[] x) {
        double mean = named.mean().orElseThrow().applyAsDouble(x);
        SeededStream random = new SeededStream(3);
        double sum = 0;
        double squares = 0;
        for (int i = 0; i < 50_000; i++) {
            double error = named.problem().objective().observe(x, random) - mean;
            sum += error;
            squares += error * error;
        }
        assertThat(Math.abs(sum)).isLessThanOrEqualTo(5 * Math.sqrt(squares));
    }

    /** Five standard errors, as above. */
    @ParameterizedTest
    @MethodSource("withNoisyConstraints")
    void noisyConstraintsAverageToTheirMeans(NamedProblem named) {
        Simulator simulator = named.problem().simulator().orElseThrow();
        assertThat(named.noisyMeans()).hasSameSizeAs(named.problem().noisyConstraints());
        for (double[] x : List.of(named.optimalPoint().orElseThrow(), Points.start(named.problem()))) {
            for (int i = 0; i < named.noisyMeans().size(); i++) {
                double mean = named.noisyMeans().get(i).applyAsDouble(x);
                SeededStream random = new SeededStream(5);
                double sum = 0;
                double squares = 0;
                for (int n = 0; n < 50_000; n++) {
                    double error = simulator.observe(x, random).constraints()[i] - mean;
                    sum += error;
                    squares += error * error;
                }
                assertThat(Math.abs(sum)).isLessThan(5 * Math.sqrt(squares));
            }
        }
    }

    /** Those of hs43 are published. The others solve the KKT equations, by SciPy's root finder. */
    @ParameterizedTest
    @CsvSource({
        "drug-toxicity, toxicity, 2.498273",
        "fuel-terminal, miss, 0.599191",
        "queue-staffing, wait, 33.834565",
        "hs43-noisy, c1, 1",
        "hs43-noisy, c2, 0",
        "hs43-noisy, c3, 2"
    })
    void theNoisyConstraintsHaveTheirStatedMultipliers(String name, String noisy, double multiplier) {
        NamedProblem named = CATALOGUE.resolve(name);
        double[] best = named.optimalPoint().orElseThrow();
        List<Constraint> others = new ArrayList<>(trueConstraints(named));
        Constraint priced =
                others.remove(others.stream().map(Constraint::name).toList().indexOf(noisy));
        DoubleUnaryOperator residualAtPrice = price ->
                kktResidual(named.problem(), x -> loss(named).applyAsDouble(x) + price * priced.value(x), others, best);

        assertThat(multiplier * priced.value(best)).isCloseTo(0, within(1e-8));
        assertThat(residualAtPrice.applyAsDouble(multiplier)).isLessThan(2e-6);
        assertThat(residualAtPrice.applyAsDouble(1.1 * multiplier + 0.1)).isGreaterThan(1e-4);
    }

    @ParameterizedTest
    @MethodSource("withPlainObjective")
    void observingAndCheckingAllocateNothing(NamedProblem named) {
        var threads = (com.sun.management.ThreadMXBean) ManagementFactory.getThreadMXBean();
        Constraint[] constraints = named.problem().constraints().toArray(Constraint[]::new);
        double[] x = Points.start(named.problem());
        SeededStream random = new SeededStream(4);
        int calls = 20_000;
        long before = threads.getCurrentThreadAllocatedBytes();
        for (int i = 0; i < calls; i++) {
            named.problem().objective().observe(x, random);
            for (Constraint constraint : constraints) {
                constraint.value(x);
            }
        }
        // The smallest object takes 16 bytes. The allowance is for a first call's buffers and class loading.
        assertThat(threads.getCurrentThreadAllocatedBytes() - before).isLessThan(8L * calls);
    }

    @ParameterizedTest
    @CsvSource({
        "drug2, Did you mean 'drug-2'?",
        "HS35, Did you mean 'hs35'?",
        "zebra, fuel-control",
        "quadratic10, Did you mean 'quadratic-10'?",
        "quadratic-N, from 1 to 200",
        "quadratic-0, from 1 to 200",
        "quadratic-010, from 1 to 200",
        "quadratic-201, from 1 to 200",
        "quadratic-99999999999999999999, from 1 to 200",
        "no/such.toml, There is no file"
    })
    void anUnknownNameGetsHelp(String name, String help) {
        assertThatThrownBy(() -> CATALOGUE.resolve(name))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(help);
    }

    @Test
    void twoProvidersCannotShareAName() {
        Catalogue doubled = new Catalogue(List.of(new BuiltInProblems(), new BuiltInProblems()));
        assertThatThrownBy(() -> doubled.resolve("hs35")).hasMessageContaining("Rename one");
    }

    private static ToDoubleFunction<double[]> loss(NamedProblem named) {
        return x -> named.problem().sense().sign() * named.mean().orElseThrow().applyAsDouble(x);
    }

    /** The known constraints, and the noisy ones by their exact means. */
    private static List<Constraint> trueConstraints(NamedProblem named) {
        List<Constraint> all = new ArrayList<>(named.problem().constraints());
        for (int i = 0; i < named.noisyMeans().size(); i++) {
            NoisyConstraint noisy = named.problem().noisyConstraints().get(i);
            ToDoubleFunction<double[]> mean = named.noisyMeans().get(i);
            Relation relation = named.problem().relations().get(i);
            all.add(Constraint.atMostZero(noisy.name(), x -> relation.excess(mean.applyAsDouble(x), noisy.limit())));
        }
        return all;
    }

    private static double kktResidual(NamedProblem named, double[] x) {
        return kktResidual(named.problem(), loss(named), trueConstraints(named), x);
    }

    /** The least length of the loss's gradient plus non-negative multiples of the active normals, relative. */
    private static double kktResidual(
            Problem problem, ToDoubleFunction<double[]> loss, List<Constraint> constraints, double[] x) {
        double[] residual = Points.slopes(loss, x);
        double[] atStart = Points.slopes(loss, Points.start(problem));
        double scale = Math.min(1, Math.sqrt(dot(atStart, atStart))) + Math.sqrt(dot(residual, residual));
        List<double[]> normals = activeNormals(problem, constraints, x);
        double[] multipliers = new double[normals.size()];
        for (int sweep = 0; sweep < 3000; sweep++) {
            for (int i = 0; i < multipliers.length; i++) {
                double[] normal = normals.get(i);
                double change = Math.max(-multipliers[i], -dot(normal, residual) / dot(normal, normal));
                multipliers[i] += change;
                Arrays.setAll(residual, j -> residual[j] + change * normal[j]);
            }
        }
        return Math.sqrt(dot(residual, residual)) / scale;
    }

    private static List<double[]> activeNormals(Problem problem, List<Constraint> constraints, double[] x) {
        List<double[]> normals = new ArrayList<>();
        for (int j = 0; j < x.length; j++) {
            Variable variable = problem.variables().get(j);
            if (x[j] == variable.lower() || x[j] == variable.upper()) {
                double[] axis = new double[x.length];
                axis[j] = x[j] == variable.lower() ? -1 : 1;
                normals.add(axis);
            }
        }
        for (Constraint constraint : constraints) {
            if (constraint.isEquality()) {
                normals.add(Points.slopes(y -> -constraint.value(y), x));
            }
            if (constraint.value(x) > -1e-8) {
                normals.addAll(normalsOnEverySide(constraint, x));
            }
        }
        return normals;
    }

    /** The fuel constraint has a kink wherever a control is 0, and a normal for each choice of those signs. */
    private static List<double[]> normalsOnEverySide(Constraint constraint, double[] x) {
        if (!constraint.name().equals("fuel")) {
            return List.of(Points.slopes(constraint::value, x));
        }
        int[] idle = IntStream.range(0, x.length).filter(j -> x[j] == 0).toArray();
        List<double[]> normals = new ArrayList<>();
        for (int signs = 0; signs < 1 << idle.length; signs++) {
            double[] near = x.clone();
            for (int k = 0; k < idle.length; k++) {
                near[idle[k]] = (signs >> k & 1) == 0 ? -1e-3 : 1e-3;
            }
            normals.add(Points.slopes(constraint::value, near));
        }
        return normals;
    }

    private static double dot(double[] a, double[] b) {
        double sum = 0;
        for (int j = 0; j < a.length; j++) {
            sum += a[j] * b[j];
        }
        return sum;
    }
}
