package dev.inbounds.core.internal.search;

import dev.inbounds.core.internal.model.Table;
import dev.inbounds.core.internal.statistics.Intervals;
import dev.inbounds.core.internal.statistics.Moments;
import dev.inbounds.core.solver.Estimate;

/** Holds the model's interval to what was observed at the answer itself. A polynomial cannot follow a sharp optimum. */
final class Check {
    /** Fewer replicates than this say too little about their own spread. */
    private static final int FEWEST = 5;

    /** In half-widths of the replicates' interval. A sound model is this far from them in about 1 run of 50. */
    private static final double DOUBTED = 1.2;

    /** And this far in about 1 of 2,000. */
    private static final double REFUTED = 1.8;

    private Check() {}

    /** The model's estimate, unless the replicates at {@code x} contradict it or are surer by themselves. */
    static Estimate reconcile(Estimate modelled, Table table, double[] x) {
        Moments own = table.at(x);
        if (table.isNoiseFree() && own.count() > 0) {
            return new Estimate(own.mean(), own.mean(), own.mean());
        }
        if (own.count() < FEWEST) {
            return modelled;
        }
        Estimate observed = Intervals.ofMean(own);
        double halfWidth = (observed.upper() - observed.lower()) / 2;
        double distance = Math.abs(observed.value() - modelled.value()) / halfWidth;
        if (distance > REFUTED || modelled.upper() - modelled.lower() > 4 * halfWidth) {
            return observed;
        }
        // It is as likely that the replicates were unlucky, so neither interval is given up.
        return distance > DOUBTED
                ? new Estimate(
                        modelled.value(),
                        Math.min(modelled.lower(), observed.lower()),
                        Math.max(modelled.upper(), observed.upper()))
                : modelled;
    }
}
