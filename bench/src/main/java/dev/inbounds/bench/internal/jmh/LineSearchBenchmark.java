package dev.inbounds.bench.internal.jmh;

import dev.inbounds.core.internal.gate.CheckedLp;
import dev.inbounds.core.internal.gate.Gate;
import dev.inbounds.core.internal.geometry.Rays;
import dev.inbounds.core.internal.geometry.Vectors;
import dev.inbounds.core.internal.kushner.Gains;
import dev.inbounds.core.internal.kushner.KieferWolfowitzSearch;
import dev.inbounds.core.internal.random.SeededStream;
import dev.inbounds.core.problem.Objective;
import dev.inbounds.core.problem.Problem;
import dev.inbounds.core.solver.RunListener;
import dev.inbounds.problems.Catalogue;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** The cost of one observation in the line search, beside that of the gate alone and of the objective alone. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@OperationsPerInvocation(LineSearchBenchmark.OBSERVATIONS)
@SuppressWarnings("NullAway.Init") // JMH sets the parameter and then calls setUp.
public class LineSearchBenchmark {
    /** The length of a cycle, typical of a run of 100,000. */
    static final int OBSERVATIONS = 256;

    private static final int STRIDE = KieferWolfowitzSearch.LONGEST_STRIDE;

    /** Enough to pass a run's first steps, whose strides are shorter. */
    private static final int EARLY_CYCLES = 8;

    /** The solvers' exponents. The cycle ends by its count of observations, so that every call does the same work. */
    private static final Gains GAINS = new Gains(0.001, 10, 0.9, 0.05, 0.12, Double.POSITIVE_INFINITY);

    @Param({"drug-5", "fuel-control"})
    public String problem;

    private Objective objective;
    private SeededStream random;
    private Gate gate;
    private KieferWolfowitzSearch lineSearch;
    private double[] start;
    private double[] direction;
    private double length;
    private long endOfCycle;
    private double[][] userPoints;
    private double[][] unitPoints;

    /** Records the points of one search, for the other two cases to observe again. */
    @Setup
    public void setUp() {
        Problem chosen = Catalogue.load().resolve(problem).problem();
        objective = chosen.objective();
        random = new SeededStream(1);
        List<double[]> seen = new ArrayList<>();
        open(chosen, List.of(new RunListener() {
            @Override
            public void observed(long count, double[] x, double value) {
                seen.add(x.clone());
            }
        }));
        for (int cycle = 0; cycle <= EARLY_CYCLES; cycle++) {
            seen.clear();
            search();
        }
        if (seen.size() != OBSERVATIONS) {
            throw new IllegalStateException("A search on " + problem + " took " + seen.size() + " observations.");
        }
        userPoints = seen.toArray(double[][]::new);
        unitPoints = seen.stream().map(gate.feasibleSet()::toUnit).toArray(double[][]::new);
        open(chosen, List.of());
    }

    private void open(Problem chosen, List<RunListener> listeners) {
        CheckedLp noLp = new CheckedLp(() -> {
            throw new IllegalStateException("A line search solves no LP.");
        });
        gate = new Gate(chosen, Long.MAX_VALUE, 1, noLp, listeners);
        lineSearch = new KieferWolfowitzSearch(gate, () -> endOfCycle - gate.observations(), GAINS);
        start = gate.feasibleSet().start();
        direction = new double[start.length];
        Arrays.fill(direction, 1);
        Vectors.normalise(direction);
        // Short of the boundary, so that rounding cannot put a replayed point outside.
        length = 0.99 * Rays.firstExit(gate.feasibleSet(), start, direction, Double.POSITIVE_INFINITY);
    }

    /** One cycle of the line search. */
    @Benchmark
    public double search() {
        endOfCycle = gate.observations() + OBSERVATIONS;
        return lineSearch.search(start, direction, length);
    }

    /** A cycle's observations through the gate, in the same groups, with no search. */
    @Benchmark
    public double observeOnly() {
        double sum = 0;
        for (int k = 0; k < OBSERVATIONS; k += STRIDE) {
            sum += gate.observeMean(unitPoints[k], STRIDE);
        }
        return sum;
    }

    /** A cycle's observations straight from the objective: no check, count, copy or seeding. */
    @Benchmark
    public double bare() {
        double sum = 0;
        for (double[] x : userPoints) {
            sum += objective.observe(x, random);
        }
        return sum;
    }
}
