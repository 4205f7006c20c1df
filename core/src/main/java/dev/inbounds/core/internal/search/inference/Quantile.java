package dev.inbounds.core.internal.search.inference;

import static dev.inbounds.core.internal.search.parameters.Parameter.WIDENING;

import dev.inbounds.core.internal.algebra.Matrices;
import dev.inbounds.core.internal.minimise.Excess;
import dev.inbounds.core.internal.minimise.SmoothFunction;
import dev.inbounds.core.internal.search.observations.Table;
import dev.inbounds.core.internal.search.parameters.Parameters;
import dev.inbounds.core.internal.search.step.ConstraintSurrogate;
import dev.inbounds.core.internal.search.surrogate.Posterior;
import dev.inbounds.core.internal.statistics.Intervals;

/**
 * A quantile of a noisy constraint's posterior as a function of x, on the link's scale: m + b + t w √(var f + b²).
 *
 * @param posterior the constraint's
 * @param t the quantile of Student's distribution
 * @param bias b, the selection bias
 * @param widening w
 */
record Quantile(Posterior posterior, double t, double bias, double widening) implements SmoothFunction {
    static Quantile of(ConstraintSurrogate constraint, double t, double bias, Parameters parameters) {
        Posterior posterior = constraint.posterior();
        Table table = constraint.output().table();
        // The noise of a 0/1 outcome need not be learnt, but its posterior is far from normal while the events are few.
        double widening =
                table.isBinary() ? 1 + 2 / Math.sqrt(table.all().squaredDeviations() + 4) : parameters.get(WIDENING);
        // Rarity matters only as far as both the limit and the fit are rare.
        double rarity = Math.min(
                posterior.link().understatement(constraint.cut().level()),
                posterior.link().understatement(posterior.mean().value(posterior.centre())));
        return new Quantile(posterior, t, bias, widening * rarity);
    }

    /** The chance constraint P(f(x) + shift &gt; limit) ≤ risk, scaled like the constraint's own cut. */
    static SmoothFunction chanceConstraint(
            ConstraintSurrogate constraint, double risk, double bias, double shift, Parameters parameters) {
        double t = Intervals.quantile(1 - risk, constraint.output().table().freedom());
        return new Excess(
                of(constraint, t, bias, parameters),
                constraint.cut().level() - shift,
                constraint.cut().unit());
    }

    double deviation(double[] x) {
        return widening * Math.sqrt(posterior.variance().value(x) + bias * bias);
    }

    @Override
    public double value(double[] x) {
        return posterior.mean().value(x) + bias + t * deviation(x);
    }

    @Override
    public double[] gradient(double[] x) {
        double[] gradient = posterior.mean().gradient(x);
        double perVariance = t * widening * widening / (2 * deviation(x));
        Matrices.addRow(gradient, perVariance, posterior.variance().gradient(x), 0, x.length);
        return gradient;
    }
}
