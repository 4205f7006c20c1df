package dev.inbounds.io.internal.simulator;

import dev.inbounds.acceptance.Figures;
import dev.inbounds.acceptance.Figures.Margin;
import dev.inbounds.core.Result;
import dev.inbounds.core.Session;
import dev.inbounds.problems.Catalogue;
import dev.inbounds.problems.NamedProblem;
import java.util.DoubleSummaryStatistics;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What planning before a batch is complete costs in the final gap, on the standard suite. */
@Tag("acceptance")
class AsynchronousGapAcceptanceTest {
    private static final int SEEDS = Integer.getInteger("seeds", 2);
    /** Gaps below this share of the optimum are rounding. */
    private static final double LEAST_GAP = 1e-9;

    @RegisterExtension
    final Figures figures = new Figures();

    /** The runs are seeded. With no true loss, two seeds give a false alarm of about 6% a case, and ten of under 0.1%. */
    @ParameterizedTest
    @CsvSource({"8, 500", "32, 500"})
    void theGapIsLittleWorse(int workers, long budget) {
        DoubleSummaryStatistics logs = new DoubleSummaryStatistics();
        double squares = 0;
        double[] busy = new double[2];
        for (String name : Catalogue.standardSuite()) {
            NamedProblem named = Catalogue.load().resolve(name);
            for (int seed = 1; seed <= SEEDS; seed++) {
                Session.Builder builder = Session.withBudget(budget).seed(seed);
                VirtualWorkers waiting = new VirtualWorkers(Experimenter.of(named.problem()), workers, seed);
                VirtualWorkers eager = new VirtualWorkers(Experimenter.of(named.problem()), workers, seed);
                double log = Math.log(
                        gap(named, AsynchronousWorkers.solve(builder.open(named.problem()), budget, workers, eager))
                                / gap(named, waiting.solveInBatches(builder.open(named.problem()))));
                logs.accept(log);
                squares += log * log;
                busy[0] += waiting.busyShare();
                busy[1] += eager.busyShare();
            }
        }
        double runs = (double) logs.getCount();
        double mean = logs.getAverage();
        double error = Math.sqrt((squares / runs - mean * mean) / (runs - 1));
        System.out.printf(
                "%d workers, %d observations, %.0f pairs: busy %.2f against %.2f; gap ratio %.2f (%.2f to %.2f)%n",
                workers,
                budget,
                runs,
                busy[1] / runs,
                busy[0] / runs,
                Math.exp(mean),
                Math.exp(mean - 1.96 * error),
                Math.exp(mean + 1.96 * error));
        figures.atMost("gap ratio", Math.exp(mean), 2, Figures.NONE, Margin.POOLED);
    }

    private static double gap(NamedProblem named, Result result) {
        double optimum = named.optimum().orElseThrow();
        double gap = Math.abs(named.mean().orElseThrow().applyAsDouble(result.x()) - optimum);
        return Math.max(gap, LEAST_GAP * (1 + Math.abs(optimum)));
    }
}
