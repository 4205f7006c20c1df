package dev.inbounds.reports.internal.study;

import dev.inbounds.io.internal.results.ProgressRow;
import dev.inbounds.reports.internal.stats.Curves;
import java.util.List;
import java.util.NavigableSet;
import java.util.TreeSet;
import java.util.function.ToDoubleFunction;

/** Puts runs on common checkpoints, so that every point of a curve summarises all of them. */
public final class Checkpoints {
    /** Closer checkpoints add nothing to a chart, and runs that stop at odd counts would add one each. */
    private static final double CLOSEST_RATIO = 1.1;

    private Checkpoints() {}

    /** A run that stopped early keeps its last value. A failed run is infinite throughout. */
    public static Curves align(List<Replicate> replicates, ToDoubleFunction<ProgressRow> measure) {
        double[] grid = grid(replicates);
        double[][] values = new double[grid.length][replicates.size()];
        for (int r = 0; r < replicates.size(); r++) {
            Replicate replicate = replicates.get(r);
            List<ProgressRow> rows = replicate.progress();
            double latest = Double.NaN;
            int next = 0;
            for (int k = 0; k < grid.length; k++) {
                while (next < rows.size() && rows.get(next).observations() <= grid[k]) {
                    latest = measure.applyAsDouble(rows.get(next++));
                }
                values[k][r] = replicate.run().hasFailed() ? Double.POSITIVE_INFINITY : latest;
            }
        }
        return new Curves(grid, values);
    }

    private static double[] grid(List<Replicate> replicates) {
        NavigableSet<Long> all = new TreeSet<>();
        replicates.forEach(replicate -> replicate.progress().forEach(row -> all.add(row.observations())));
        NavigableSet<Long> kept = new TreeSet<>();
        for (long count : all.tailSet(0L, false).descendingSet()) {
            if (kept.isEmpty() || count * CLOSEST_RATIO <= kept.first()) {
                kept.add(count);
            }
        }
        return kept.stream().mapToDouble(Long::doubleValue).toArray();
    }
}
