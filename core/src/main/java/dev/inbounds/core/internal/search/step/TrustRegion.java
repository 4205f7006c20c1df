package dev.inbounds.core.internal.search.step;

import static dev.inbounds.core.internal.search.parameters.Parameter.MOST_BOXES;
import static dev.inbounds.core.internal.search.parameters.Parameter.RESIDUAL_ERRORS;
import static dev.inbounds.core.internal.search.parameters.Parameter.RETREAT_ERRORS;
import static dev.inbounds.core.internal.search.parameters.Parameter.SHORT_STEP;
import static dev.inbounds.core.internal.search.parameters.Parameter.STEP_CAUTION;
import static dev.inbounds.core.internal.search.parameters.Parameter.STEP_ITERATIONS;

import dev.inbounds.core.internal.geometry.Vectors;
import dev.inbounds.core.internal.minimise.Box;
import dev.inbounds.core.internal.minimise.LocalMinimiser;
import dev.inbounds.core.internal.minimise.Minimum;
import dev.inbounds.core.internal.minimise.SmoothFunction;
import dev.inbounds.core.internal.search.observations.Site;
import dev.inbounds.core.internal.search.parameters.Parameters;
import dev.inbounds.core.internal.search.surrogate.Posterior;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/**
 * How far to follow the surrogate. The subproblem is solved in ever smaller boxes about its starting point c, as in a
 * trust-region method (Conn, Gould and Toint, 2000). The step is to the minimum x with the least upper bound
 * m(x) + κ sd(f(x) − f(c)) + r(x), where r is the unexplained residual of the site nearest to x.
 */
final class TrustRegion {
    private final Parameters parameters;

    TrustRegion(Parameters parameters) {
        this.parameters = parameters;
    }

    /**
     * Takes the step.
     *
     * @param radius Δ, how far out the last batch was
     * @param radii the first box's half-width, in Δ
     */
    Minimum step(Subproblem subproblem, LocalMinimiser minimiser, double radius, double radii) {
        SmoothFunction mean = subproblem.objective().posterior().mean();
        double[] centre = subproblem.from();
        Minimum best = minimiser.minimise(mean, Box.around(centre, 0), centre, 0);
        double bestBound = mean.value(centre);
        double halfWidth = radii * radius;
        for (int k = 0; k < parameters.count(MOST_BOXES) && halfWidth > 0; k++) {
            Box box = Box.around(centre, halfWidth);
            Minimum minimum =
                    minimiser.minimise(mean, k == 0 ? box : box.strict(), centre, parameters.count(STEP_ITERATIONS));
            double[] x = minimum.point();
            double length = Vectors.distance(x, centre);
            double caution = parameters.get(STEP_CAUTION) * length / (length + parameters.get(SHORT_STEP) * radius);
            double bound = mean.value(x)
                    + caution * subproblem.deviationOfStep(minimum)
                    + nearestResidual(subproblem.objective(), x);
            if (bound < bestBound) {
                best = minimum;
                bestBound = bound;
            } else if (!Arrays.equals(best.point(), centre)) {
                break;
            }
            halfWidth = Math.min(
                    halfWidth,
                    Arrays.stream(Vectors.minus(x, centre)).map(Math::abs).max().orElseThrow() / 2);
        }
        return best;
    }

    /** r(x). A robust fit gives little weight to a steep rise, and may slope down into it. */
    private double nearestResidual(OutputPosterior objective, double[] x) {
        Posterior posterior = objective.posterior();
        List<Site> sites = objective.table().sites();
        int nearest = -1;
        double least = Vectors.distance(x, posterior.centre());
        for (int i = 0; i < posterior.siteCount(); i++) {
            double distance = Vectors.distance(x, sites.get(i).x());
            if (distance < least) {
                least = distance;
                nearest = i;
            }
        }
        return nearest < 0
                ? 0
                : Math.max(
                        0,
                        posterior.atSite(nearest)
                                - posterior.mean().value(sites.get(nearest).x())
                                - parameters.get(RESIDUAL_ERRORS) * posterior.errorAtSite(nearest));
    }

    /**
     * A site whose upper confidence bound is below the centre's lower one, if there is any. After a step onto a steep rise,
     * the way back is not the surrogate's slope there but a point that was seen to be good.
     */
    Optional<double[]> retreat(Subproblem subproblem) {
        Posterior posterior = subproblem.objective().posterior();
        List<Site> sites = subproblem.objective().table().sites();
        double errors = parameters.get(RETREAT_ERRORS);
        double[] centre = subproblem.from();
        double[] best = null;
        double bound = posterior.mean().value(centre) - 2 * Vectors.norm(posterior.features(centre));
        for (int i = 0; i < posterior.siteCount(); i++) {
            if (Arrays.equals(sites.get(i).x(), centre)) {
                // The fit discounts a high site even at its centre, so the centre's own observations count too.
                bound = Math.max(bound, posterior.atSite(i) - errors * posterior.errorAtSite(i));
            }
        }
        for (int i = 0; i < posterior.siteCount(); i++) {
            // The fit may put one low site down to noise. With twice the margin, its own mean is enough.
            double margin = errors * posterior.errorAtSite(i);
            double upper = Math.min(posterior.atSite(i), posterior.observedAt(sites.get(i)) + margin) + margin;
            if (upper < bound && subproblem.allowsSite(i, errors)) {
                bound = upper;
                best = sites.get(i).x();
            }
        }
        return Optional.ofNullable(best);
    }
}
