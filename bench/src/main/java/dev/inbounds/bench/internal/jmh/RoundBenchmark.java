package dev.inbounds.bench.internal.jmh;

import dev.inbounds.core.Optimizer;
import dev.inbounds.core.internal.search.Data;
import dev.inbounds.core.internal.search.Search;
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

    private Search search;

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
        search.learn();
        return search.propose(PICKS, REPLICATES, List.of());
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
            Data data = new Data(List.of());
            search = new Search(run.feasibleSet(), data, run.random());
            for (int k = 0; k < ROUNDS; k++) {
                for (double[] x : round()) {
                    double[][] points = {x};
                    data.add(points, run.observeOutputs(points, new int[] {REPLICATES}));
                }
            }
            return Status.BUDGET_SPENT;
        }
    }
}
