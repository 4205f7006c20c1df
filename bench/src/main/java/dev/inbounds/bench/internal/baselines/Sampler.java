package dev.inbounds.bench.internal.baselines;

import dev.inbounds.core.internal.grid.Axis;
import dev.inbounds.core.internal.grid.GridSet;
import dev.inbounds.core.internal.grid.Repair;
import dev.inbounds.core.internal.kushner.Rise;
import dev.inbounds.core.internal.minimise.Box;
import dev.inbounds.core.internal.minimise.Projection;
import dev.inbounds.core.solver.FeasibleSet;
import dev.inbounds.core.solver.Run;
import java.util.Arrays;
import java.util.List;

/** Shares a run's budget evenly among a number of points. Asking for a mean once it is spent ends the run. */
final class Sampler {
    private final Run run;
    private final FeasibleSet set;
    private final Box box;
    private final double[] start;
    private int pointsLeft;

    Sampler(Run run, int points) {
        this.run = run;
        this.set = run.feasibleSet();
        this.box = Box.unit(set.dimension());
        this.start = set.start();
        this.pointsLeft = points;
    }

    static double[] clip(double[] x) {
        return Arrays.stream(x).map(value -> Math.max(0, Math.min(1, value))).toArray();
    }

    int pointsLeft() {
        return pointsLeft;
    }

    /** A feasible point near {@code x}. */
    double[] project(double[] x) {
        return project(x, start);
    }

    /** The same, given a feasible point to fall back on. */
    double[] project(double[] x, double[] feasible) {
        return set instanceof GridSet grid
                ? new Repair(grid, List.of()).near(x).orElse(feasible)
                : Projection.onto(set, box, x, feasible);
    }

    /** The variables that have levels or labels. */
    List<Axis> discreteAxes() {
        return set instanceof GridSet grid
                ? grid.axes().stream().filter(Axis::isDiscrete).toList()
                : List.of();
    }

    /**
     * The mean loss at {@code x}, clipped to the bounds. Where the objective is undefined, the observation that showed it
     * is lost and the nearest feasible point stands in: a made-up large value would wreck a gradient or a model. NaN if
     * the observations failed at a feasible point.
     */
    double mean(double[] x) {
        double mean = run.observeMean(clip(x), replicates());
        if (Double.isNaN(mean) && !set.contains(clip(x))) {
            mean = run.observeMean(project(x), replicates());
        }
        pointsLeft--;
        return mean;
    }

    /** The mean at {@code ahead} less that at {@code behind}, both in the bounds. NaN if either failed. */
    double rise(double[] ahead, double[] behind) {
        // Pairs would leave the last observation of an odd remainder unspent.
        if (!run.isSimulated() || (pointsLeft == 2 && run.remaining() % 2 == 1)) {
            return mean(ahead) - mean(behind);
        }
        double rise = Rise.between(run, behind, ahead, replicates());
        if (Double.isNaN(rise) && !(set.contains(ahead) && set.contains(behind))) {
            rise = Rise.between(run, project(behind), project(ahead), replicates());
        }
        pointsLeft -= 2;
        return rise;
    }

    private long replicates() {
        return Math.max(1, run.remaining() / Math.max(1, pointsLeft));
    }
}
