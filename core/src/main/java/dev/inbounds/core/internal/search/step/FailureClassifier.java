package dev.inbounds.core.internal.search.step;

import static dev.inbounds.core.internal.search.parameters.Parameter.SIGNAL_FALSE_ALARMS;
import static dev.inbounds.core.internal.search.parameters.Parameter.TOLERATED_FAILURES;

import dev.inbounds.core.internal.minimise.Excess;
import dev.inbounds.core.internal.minimise.SmoothFunction;
import dev.inbounds.core.internal.search.observations.Site;
import dev.inbounds.core.internal.search.observations.Table;
import dev.inbounds.core.internal.search.parameters.Parameters;
import dev.inbounds.core.internal.search.surrogate.Surrogate;
import dev.inbounds.core.internal.statistics.Moments;
import java.util.Optional;

/**
 * Learns P(failure | x) as a 0/1 output of its own, and makes a hidden constraint of it (Lee, Gramacy, Linkletter and Gray,
 * 2011): the fitted log odds must stay below those of a tolerated chance.
 */
final class FailureClassifier {
    private static final double LARGEST_CHANCE = 0.9;

    private final Table failures;
    private final Surrogate surrogate;
    private final Parameters parameters;

    FailureClassifier(Table failures, Surrogate surrogate, Parameters parameters) {
        this.failures = failures;
        this.surrogate = surrogate;
        this.parameters = parameters;
    }

    /** Whether this point has been tried, and has never given a value. */
    boolean alwaysFailsAt(double[] x) {
        Moments tries = failures.at(x);
        return tries.count() > 0 && tries.mean() == 1;
    }

    /** The constraint, at its most exact near the centre; none unless failures depend on the point. */
    Optional<SmoothFunction> hiddenConstraint(double[] centre) {
        if (parameters.get(TOLERATED_FAILURES) >= 1
                || !failures.varies()
                || !failures.sitesDiffer(parameters.get(SIGNAL_FALSE_ALARMS))) {
            return Optional.empty();
        }
        SmoothFunction logOdds = surrogate.fit(centre).mean();
        double chance = Math.min(LARGEST_CHANCE, parameters.get(TOLERATED_FAILURES) + backgroundChance());
        return Optional.of(Excess.over(logOdds, StrictMath.log(chance / (1 - chance)), centre));
    }

    /** The share of failures among the other tries at each point that has given a value. */
    private double backgroundChance() {
        double failed = 0;
        double tries = 1;
        for (Site site : failures.sites()) {
            if (site.values().mean() < 1) {
                failed += site.values().mean() * (double) site.values().count();
                tries += (double) site.values().count() - 1;
            }
        }
        return failed / tries;
    }
}
