package dev.inbounds.bench.internal.jmh;

import dev.inbounds.core.Optimizer;
import dev.inbounds.core.internal.random.Seeds;
import dev.inbounds.core.internal.registry.Registry;
import dev.inbounds.problems.Catalogue;
import dev.inbounds.problems.NamedProblem;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.AuxCounters;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** The time and observations that a solver takes to reach a target gap. A run that misses counts in full. */
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@State(Scope.Thread)
@SuppressWarnings("NullAway.Init") // JMH sets the parameters and calls the set-up.
public class ConvergenceBenchmark {
    private static final long BUDGET = 100_000;

    /** A name in the catalogue. */
    @Param({"drug-2", "drug-5", "fuel-control"})
    public String problem;

    /** {@link JmhSuite} takes the names from the registry. */
    @Param({})
    public String solver;

    /** From the registry too, or {@code none} for a solver with no LP. */
    @Param({})
    public String backend;

    /** The gap to reach: 1 is the start and 0 the optimum. */
    @Param({"0.1", "0.02"})
    public double target;

    /** Each fork has seeds of its own, so that the spread between forks includes that between seeds. */
    private final String fork = System.getProperty(Case.FORK, "1");

    private NamedProblem named;
    private Optimizer.Builder optimizer;
    private int iteration;
    private int replicate;
    private RunToTarget run;

    /** Totals over the measured runs. JMH clears them before each iteration and adds the iterations up. */
    @AuxCounters(AuxCounters.Type.EVENTS)
    @State(Scope.Thread)
    public static class Totals {
        public long runs;
        public long missed;
        public long observations;
    }

    /** Looks the names up, which a run would otherwise do on the clock. */
    @Setup(Level.Trial)
    public void resolve() {
        named = Catalogue.load().resolve(problem);
        optimizer = Optimizer.withBudget(BUDGET).solver(solver).allowInfeasible();
        if (Registry.solvers().named(solver).usesLp()) {
            optimizer.backend(backend);
        }
    }

    /** Seeds are counted within an iteration, so that backends of different speeds meet the same ones. */
    @Setup(Level.Iteration)
    public void nextIteration() {
        iteration++;
        replicate = 0;
    }

    /** Scores the next run off the clock. A run is long enough for a set-up on each call not to distort it. */
    @Setup(Level.Invocation)
    public void rehearse() {
        replicate++;
        long seed = Seeds.derive(iteration, problem, solver, fork, Integer.toString(replicate));
        run = new RunToTarget(optimizer.seed(seed).build(), named, target);
    }

    /** One run, from reading the problem's constraints to the target or the run's own end. */
    @Benchmark
    public void timeToTarget(Totals totals) {
        RunToTarget.End end = run.replay();
        totals.runs++;
        totals.missed += end.missed() ? 1 : 0;
        totals.observations += end.observations();
    }
}
