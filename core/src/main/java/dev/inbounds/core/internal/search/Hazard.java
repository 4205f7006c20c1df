package dev.inbounds.core.internal.search;

import dev.inbounds.core.internal.geometry.Vectors;
import dev.inbounds.core.internal.minimise.Excess;
import dev.inbounds.core.internal.minimise.SmoothFunction;
import dev.inbounds.core.internal.model.Fitter;
import dev.inbounds.core.internal.model.Site;
import dev.inbounds.core.internal.model.Table;
import dev.inbounds.core.internal.statistics.Moments;
import java.util.Optional;

/** Learns where observations fail, as a 0/1 outcome of its own, and fences that region off. */
final class Hazard {
    /** The chance of failure at the fence, beyond that of failures which strike anywhere. */
    private static final double TOLERATED = 0.15;

    /** Midway between a success and a failure, half of all tries would fail. */
    private static final double MARGIN = 2;

    private final Table failures;
    private final Fitter fitter;

    Hazard(Table failures, int dimension) {
        this.failures = failures;
        this.fitter = new Fitter(failures, dimension);
    }

    /** Whether this point has been tried, and has never given a value. */
    boolean alwaysFailsAt(double[] x) {
        Moments tries = failures.at(x);
        return tries.count() > 0 && tries.mean() == 1;
    }

    /** Whether {@code x} is much nearer to a point that has given a value than to any that never has. */
    static boolean looksSafe(Table failures, double[] x) {
        double toSuccess = Double.POSITIVE_INFINITY;
        double toFailure = Double.POSITIVE_INFINITY;
        for (Site site : failures.sites()) {
            double distance = Vectors.distance(site.x(), x);
            if (site.losses().mean() == 1) {
                toFailure = Math.min(toFailure, distance);
            } else {
                toSuccess = Math.min(toSuccess, distance);
            }
        }
        // In many variables all distances are much alike, so the margin shrinks.
        return (1 + MARGIN / x.length) * toSuccess <= toFailure;
    }

    /** A constraint that is most exact near the centre; none unless failures depend on the point. */
    Optional<SmoothFunction> fence(double[] centre) {
        if (!failures.varies() || !Signal.sitesDiffer(failures)) {
            return Optional.empty();
        }
        SmoothFunction logOdds = fitter.fit(centre).mean();
        double chance = Math.min(0.9, TOLERATED + strayChance());
        double level = StrictMath.log(chance / (1 - chance));
        return Optional.of(Excess.over(logOdds, level, centre));
    }

    /** The share of failures among the other tries at each point that has given a value. */
    private double strayChance() {
        double failed = 0;
        double tries = 1;
        for (Site site : failures.sites()) {
            if (site.losses().mean() < 1) {
                failed += site.losses().mean() * (double) site.losses().count();
                tries += (double) site.losses().count() - 1;
            }
        }
        return failed / tries;
    }
}
