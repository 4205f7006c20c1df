package dev.inbounds.core.internal.search;

import dev.inbounds.core.internal.model.Table;
import dev.inbounds.core.internal.statistics.Intervals;
import dev.inbounds.core.solver.Run;
import dev.inbounds.core.solver.Solver;
import dev.inbounds.core.solver.Status;
import java.util.List;

/** Observes in batches, fits one model to everything seen, and steps to its minimum. Its only input is the budget. */
public final class DefaultSolver implements Solver {
    /** A batch's values are held in memory, so a larger one is taken in parts. */
    private static final int MOST_REPLICATES_AT_ONCE = 10_000;

    @Override
    public String name() {
        return "default";
    }

    @Override
    public String description() {
        return "Fits a model to all observations, and takes the next where they teach most.";
    }

    @Override
    public Status solve(Run run) {
        Table table = new Table();
        run.earlier().forEach(observation -> table.add(observation.x(), observation.value()));
        Search search = new Search(run.feasibleSet(), table, run.random());
        Schedule schedule = new Schedule(run.feasibleSet().dimension(), run.remaining());
        recommend(run, table, search);
        Convergence convergence = new Convergence(table);
        while (run.remaining() > schedule.check() && convergence.isUnderWay()) {
            long left = run.remaining() - schedule.check();
            long size = table.isNoiseFree()
                    ? Math.min(schedule.mostPicks(), left)
                    : schedule.next(table.all().count(), left);
            int picks = (int) Math.min(schedule.mostPicks(), size);
            observe(run, table, search.propose(picks, (double) size / picks), size);
            search.learn();
            recommend(run, table, search);
            convergence.note(search.belief());
        }
        Status status = convergence.status();
        // In two parts, so that a retreat from a failed check is checked too.
        for (int parts = 2; parts > 0 && run.remaining() > 0; parts--) {
            long size = table.isNoiseFree() ? 1 : Math.max(1, run.remaining() / parts);
            observe(run, table, List.of(search.incumbent()), size);
            search.settle();
            recommend(run, table, search);
        }
        if (search.belief().isEmpty() && table.all().count() > 1) {
            // With no model, the observations all agree or are all at one point, so they pool.
            run.recommend(search.incumbent(), table.inUnitOfLoss(Intervals.ofMean(table.all())));
        }
        return Signal.isPresent(table, search.belief(), run.feasibleSet().start()) ? status : Status.NO_SIGNAL;
    }

    private static void recommend(Run run, Table table, Search search) {
        double[] x = search.incumbent();
        search.belief()
                .ifPresent(belief -> run.recommend(
                        x,
                        table.inUnitOfLoss(Check.reconcile(belief.loss(), table, x)),
                        belief.multipliers().stream().map(table::inUnitOfLoss).toList()));
    }

    /** Shares {@code size} observations evenly among the points. */
    private static void observe(Run run, Table table, List<double[]> chosen, long size) {
        double[][] points = chosen.toArray(double[][]::new);
        for (long left = size; left > 0; ) {
            long part = Math.min(left, (long) MOST_REPLICATES_AT_ONCE * points.length);
            int[] replicates = new int[points.length];
            for (int k = 0; k < points.length; k++) {
                replicates[k] = (int) (part / points.length + (k < part % points.length ? 1 : 0));
            }
            double[][] values = run.observeBatch(points, replicates);
            for (int k = 0; k < points.length; k++) {
                table.add(points[k], values[k]);
            }
            left -= part;
        }
    }
}
