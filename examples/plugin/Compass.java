import dev.inbounds.core.solver.FeasibleSet;
import dev.inbounds.core.solver.Run;
import dev.inbounds.core.solver.Solver;
import dev.inbounds.core.solver.Status;

/** A solver: step along each axis in turn, and halve the step when none helps. */
public final class Compass implements Solver {
    private static final int REPLICATES = 20;

    @Override
    public String name() {
        return "compass";
    }

    @Override
    public String description() {
        return "Compass search on means of " + REPLICATES + " observations";
    }

    /** The set is within the unit box, and less is always better. The run ends by itself when the budget is spent. */
    @Override
    public Status solve(Run run) {
        FeasibleSet set = run.feasibleSet();
        double[] best = set.start();
        double step = 0.25;
        while (step > 1e-3) {
            // Observed afresh, or one lucky mean would block every later move.
            double least = run.observeMean(best, REPLICATES);
            boolean moved = false;
            for (int move = 0; move < 2 * set.dimension(); move++) {
                double[] trial = best.clone();
                trial[move / 2] += move % 2 == 0 ? step : -step;
                double loss = set.contains(trial) ? run.observeMean(trial, REPLICATES) : Double.NaN;
                if (loss < least) {
                    best = trial;
                    least = loss;
                    moved = true;
                    run.recommend(best);
                }
            }
            step = moved ? step : step / 2;
        }
        return Status.STALLED;
    }
}
