package dev.inbounds.reports.internal.stats;

/** One run's gap at its checkpoints. It is 1 before the first, holds between them, and keeps its last value. */
public final class Trace {
    /** A failed run has an infinite gap, however well it was doing. */
    public static final Trace FAILED = new Trace(new double[] {0}, new double[] {Double.POSITIVE_INFINITY});

    private final double[] observations;
    private final double[] gaps;

    public Trace(double[] observations, double[] gaps) {
        this.observations = observations.clone();
        this.gaps = gaps.clone();
    }

    /** The area under the gap against the share of the budget spent: the mean gap of a run stopped at a random time. An infinite gap on the way, as of an infeasible start, counts as 1; at the end, it makes the area infinite. */
    public double area(long budget) {
        if (gaps.length == 0) {
            return Double.NaN;
        }
        if (gaps[gaps.length - 1] == Double.POSITIVE_INFINITY) {
            return Double.POSITIVE_INFINITY;
        }
        double area = Math.min((double) budget, observations[0]);
        for (int k = 0; k < gaps.length && observations[k] < budget; k++) {
            double until = k + 1 < gaps.length ? Math.min((double) budget, observations[k + 1]) : (double) budget;
            area += (gaps[k] == Double.POSITIVE_INFINITY ? 1 : Math.max(0, gaps[k])) * (until - observations[k]);
        }
        return area / budget;
    }
}
