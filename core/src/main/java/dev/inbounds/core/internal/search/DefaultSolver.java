package dev.inbounds.core.internal.search;

import dev.inbounds.core.internal.model.Table;
import dev.inbounds.core.internal.statistics.Intervals;
import dev.inbounds.core.solver.Run;
import dev.inbounds.core.solver.Solver;
import dev.inbounds.core.solver.Status;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** Observes in batches, fits one model to everything seen, and steps to its minimum. Its only input is the budget. */
public final class DefaultSolver implements Solver {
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
        Data data = new Data(run.earlier());
        Table table = data.losses();
        Observer observer = new Observer(run, data);
        Search search = new Search(run.feasibleSet(), data, run.random());
        Schedule schedule = new Schedule(run.feasibleSet().dimension(), run.remaining());
        recommend(run, table, search);
        Convergence convergence = new Convergence(table);
        while (run.remaining() > schedule.check() && convergence.isUnderWay()) {
            long left = run.remaining() - schedule.check();
            long size = table.isNoiseFree() ? Math.min(schedule.mostPicks(), left) : schedule.next(data.tries(), left);
            int picks = (int) Math.min(schedule.mostPicks(), size);
            observer.observe(search.propose(picks, (double) size / picks, List.of()), size, left);
            search.learn();
            recommend(run, table, search);
            convergence.note(search.belief());
        }
        // In two parts, so that a retreat from a failed check is checked too.
        for (int parts = 2; parts > 0 && run.remaining() > 0; parts--) {
            long size = table.isNoiseFree() ? 1 : Math.max(1, run.remaining() / parts);
            observer.observe(List.of(search.incumbent()), size, size);
            search.settle();
            recommend(run, table, search);
        }
        return conclude(run, table, search, convergence.status());
    }

    /** Recommends the best point by the run's earlier observations alone. */
    public static Status estimate(Run run) {
        Data data = new Data(run.earlier());
        if (!Signal.canBeJudged(data.losses(), run.feasibleSet().dimension())) {
            return Status.NOT_ENOUGH_DATA;
        }
        Search search = new Search(run.feasibleSet(), data, run.random());
        recommend(run, data.losses(), search);
        return conclude(run, data.losses(), search, Status.ESTIMATED);
    }

    /** The batch that would follow the run's earlier observations and those pending, in a random order. */
    public static List<double[]> suggest(Run run, List<double[]> pending, int size) {
        Search search = new Search(run.feasibleSet(), new Data(run.earlier()), run.random());
        int picks = Math.min(size, new Schedule(run.feasibleSet().dimension(), size).mostPicks());
        List<double[]> points = search.propose(picks, (double) size / picks, pending);
        List<double[]> batch = new ArrayList<>();
        for (int k = 0; k < size; k++) {
            batch.add(points.get(k % picks));
            // So that a drift in the lab is not taken for an effect of the settings.
            Collections.swap(batch, k, run.random().nextInt(k + 1));
        }
        return batch;
    }

    private static Status conclude(Run run, Table table, Search search, Status status) {
        if (table.all().count() < 2) {
            return Status.NOT_ENOUGH_DATA;
        }
        if (search.belief().isEmpty()) {
            // With no model, the observations all agree or are all at one point, so they pool.
            run.recommend(search.incumbent(), table.inUnitOfLoss(Intervals.ofMean(table.all())));
        }
        return Signal.isPresent(table, search.belief(), run.feasibleSet().start()) ? status : Status.NO_SIGNAL;
    }

    private static void recommend(Run run, Table table, Search search) {
        double[] x = search.incumbent();
        search.belief().ifPresent(belief -> {
            run.recommend(
                    x,
                    table.inUnitOfLoss(Check.reconcile(belief.loss(), table, x)),
                    belief.multipliers().stream().map(table::inUnitOfLoss).toList());
            run.shareModel(point -> table.inUnitOfLoss(belief.lossAt(point)));
        });
    }
}
