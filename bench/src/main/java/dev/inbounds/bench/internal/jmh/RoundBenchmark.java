package dev.inbounds.bench.internal.jmh;

import dev.inbounds.core.Optimizer;
import dev.inbounds.core.internal.batch.Batch;
import dev.inbounds.core.internal.search.design.BatchDesign;
import dev.inbounds.core.internal.search.domain.ContinuousDomain;
import dev.inbounds.core.internal.search.domain.Domain;
import dev.inbounds.core.internal.search.observations.Observations;
import dev.inbounds.core.internal.search.parameters.Parameters;
import dev.inbounds.core.internal.search.step.LocalSearch;
import dev.inbounds.core.internal.search.surrogate.polynomial.PolynomialSurrogate;
import dev.inbounds.core.solver.Run;
import dev.inbounds.core.solver.Solver;
import dev.inbounds.core.solver.Status;
import dev.inbounds.problems.Catalogue;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** The default solver's own time for one late round: a fit, a step and the design of a batch, with no observation. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@SuppressWarnings("NullAway.Init") // JMH sets the parameter and then calls setUp.
public class RoundBenchmark {
    // The table then has about as many points as it does at the end of a real run.
    private static final int ROUNDS = 15;
    private static final int PICKS = 30;
    private static final int REPLICATES = 3;

    @Param({"drug-2", "drug-5", "fuel-10", "logcosh-20"})
    public String problem;

    private LocalSearch search;
    private BatchDesign design;

    /** Fills the table by a run of the solver's own rounds. */
    @Setup
    public void setUp() {
        Optimizer.withBudget(Long.MAX_VALUE)
                .solver(new EarlyRounds())
                .solve(Catalogue.load().resolve(problem).problem());
    }

    /** One round on that table. */
    @Benchmark
    public List<double[]> round() {
        search.step();
        return design.choose(PICKS, REPLICATES, List.of());
    }

    private final class EarlyRounds implements Solver {
        @Override
        public String name() {
            return "early-rounds";
        }

        @Override
        public String description() {
            return "Leaves a search ready for a late round.";
        }

        @Override
        public Status solve(Run run) {
            Observations data = new Observations(List.of());
            Domain domain = ContinuousDomain.of(run.feasibleSet());
            Parameters parameters = Parameters.DEFAULTS;
            search = new LocalSearch(domain, data, PolynomialSurrogate.with(parameters), run.random(), parameters);
            design = new BatchDesign(domain, data, search, run.random(), parameters);
            for (int k = 0; k < ROUNDS; k++) {
                for (double[] x : round()) {
                    Batch batch = new Batch(new double[][] {x}, new int[] {REPLICATES}, false);
                    data.add(batch, run.observeOutputs(batch.points(), batch.replicates()));
                }
            }
            return Status.BUDGET_SPENT;
        }
    }
}
