package dev.inbounds.core.internal.search.inference;

import static dev.inbounds.core.internal.search.parameters.Parameter.FEWEST_TO_FIT;
import static dev.inbounds.core.internal.search.parameters.Parameter.FEWEST_TO_PROVE;
import static dev.inbounds.core.internal.search.parameters.Parameter.SHRUNKEN_DROP;

import dev.inbounds.core.internal.geometry.Vectors;
import dev.inbounds.core.internal.minimise.SmoothFunction;
import dev.inbounds.core.internal.search.observations.Table;
import dev.inbounds.core.internal.search.parameters.Parameters;
import dev.inbounds.core.internal.search.step.ConstraintSurrogate;
import dev.inbounds.core.internal.search.step.LocalSearch;
import dev.inbounds.core.internal.search.surrogate.Posterior;
import dev.inbounds.core.internal.statistics.Intervals;
import dev.inbounds.core.internal.statistics.Moments;
import dev.inbounds.core.solver.Estimate;

/**
 * An upper bound on one noisy constraint's mean at a point that the search has chosen, which fails with a stated risk. It is
 * the posterior's {@link Quantile} plus a shift for its bias there, or Student's bound from the point's own replicates if that
 * is tighter.
 */
final class UpperConfidenceBound {
    private final ConstraintSurrogate constraint;
    private final Posterior posterior;
    private final Table table;
    private final double[] iterate;
    private final double bias;
    private final double risk;
    private final Parameters parameters;

    UpperConfidenceBound(ConstraintSurrogate constraint, LocalSearch search, double risk, Parameters parameters) {
        this.constraint = constraint;
        this.posterior = constraint.posterior();
        this.table = constraint.output().table();
        this.iterate = search.centre();
        this.bias = SelectionBias.of(constraint.output(), search.iterate(), parameters);
        this.risk = risk;
        this.parameters = parameters;
    }

    /** The constraint that the posterior's bound meets the limit, if its mean is too low by {@code shift}. */
    SmoothFunction asConstraint(double shift) {
        return Quantile.chanceConstraint(constraint, risk, bias, shift, parameters);
    }

    /** How much too low the posterior mean is at {@code x}, beyond its selection bias at the iterate. */
    double shift(double[] x) {
        // A step down a fitted slope follows the slope's errors too. This is James and Stein's share of the drop.
        double drop = posterior.mean().value(iterate) - posterior.mean().value(x);
        double deviation = Vectors.distance(posterior.features(iterate), posterior.features(x));
        double selected = drop > 0 && parameters.isOn(SHRUNKEN_DROP)
                ? Math.min(drop, Math.max(0, x.length - 2) * deviation * deviation / drop)
                : 0;
        double local = LocalBias.at(constraint.output(), x, parameters);
        return selected > 0 ? Math.max(selected, local) : local;
    }

    boolean isMet(double[] x) {
        if (table.all().count() < parameters.count(FEWEST_TO_FIT) * (x.length + 1L) && !table.isNoiseFree()) {
            return false;
        }
        return usesReplicates(x)
                ? Intervals.ofMean(table.at(x), 1 - 2 * risk).upper() <= limit()
                : asConstraint(shift(x)).value(x) <= 0;
    }

    /** The mean at {@code x}, in the user's units. */
    Estimate mean(double[] x) {
        if (usesReplicates(x)) {
            return table.inUnitOfLoss(Intervals.ofMean(table.at(x)));
        }
        Quantile median = Quantile.of(constraint, 0, bias, parameters);
        return table.inUnitOfLoss(constraint
                .output()
                .inverseLink(Intervals.student(median.value(x) + shift(x), median.deviation(x), table.freedom())));
    }

    /** Whether this many replicates at {@code x} would give a tighter bound than the posterior does. */
    boolean isTighterWith(double[] x, double replicates) {
        double margin = constraint.cut().unit()
                * (asConstraint(Math.max(0, shift(x))).value(x)
                        - constraint.cut().value(x));
        return Intervals.quantile(1 - risk, Math.max(1, replicates - 1))
                        * Math.sqrt(posterior.noiseVariance(x) / replicates)
                < margin;
    }

    /** Whether the replicates at {@code x} would show the limit to be met if there were this many more like them. */
    boolean isPromising(double[] x, long more) {
        Moments own = table.at(x);
        double count = (double) (own.count() + more);
        return own.count() > 1
                && own.mean() + Intervals.quantile(1 - risk, count - 1) * own.deviation() / Math.sqrt(count) <= limit();
    }

    private boolean usesReplicates(double[] x) {
        long count = table.at(x).count();
        return count >= parameters.count(FEWEST_TO_PROVE) && isTighterWith(x, (double) count);
    }

    /** In the table's unit. */
    private double limit() {
        return posterior.link().toLoss(constraint.cut().level());
    }
}
