package dev.inbounds.core.internal.search.observations;

import java.util.List;

/**
 * Half the variance of the difference between two observations with one seed, by the distance d between their points:
 *
 * <pre>γ(d) ∝ nugget + (d / scale)^power.</pre>
 *
 * The power is 2 if a replication is smooth in x, 1 if it jumps at thresholds, and 0 if its seed is mixed with x.
 *
 * @param nugget the part that is left however close the points are
 * @param scale the distance at which γ is taken as 1
 * @param power how fast the rest grows
 */
record Variogram(double nugget, double scale, double power) {
    static final Variogram FLAT = new Variogram(0, 1, 0);

    /** The least is not 0, so that no difference is taken as exact. */
    private static final double[] NUGGETS = {0.02, 0.2, 1};

    private static final double[] POWERS = {0.5, 1, 1.5, 2};
    /** A batch's pairs are often about equally far apart, which says little of the power. So it has a normal prior. */
    private static final double USUAL_POWER = 1.5;

    private static final double POWER_SPREAD = 0.75;

    /** The most probable shape, if each semivariance is γ times a χ² over its degrees of freedom. */
    static Variogram of(List<Pair> pairs) {
        double scale = Math.sqrt(pairs.stream()
                .mapToDouble(pair -> pair.distance() * pair.distance())
                .average()
                .orElse(0));
        if (scale == 0 || pairs.stream().allMatch(pair -> pair.semivariance() == 0)) {
            return FLAT;
        }
        Variogram best = FLAT;
        double most = FLAT.logPosterior(pairs);
        for (double power : POWERS) {
            for (double nugget : NUGGETS) {
                Variogram shape = new Variogram(nugget, scale, power);
                double density = shape.logPosterior(pairs);
                if (density > most) {
                    most = density;
                    best = shape;
                }
            }
        }
        return best;
    }

    double at(double distance) {
        return power == 0 ? 1 : (nugget + StrictMath.pow(distance / scale, power)) / (nugget + 1);
    }

    /** At the most likely size, and up to a constant. */
    private double logPosterior(List<Pair> pairs) {
        double freedom = 0;
        double squares = 0;
        double logarithms = 0;
        for (Pair pair : pairs) {
            double expected = at(pair.distance());
            freedom += pair.freedom();
            squares += pair.freedom() * pair.semivariance() / expected;
            logarithms += pair.freedom() * StrictMath.log(expected);
        }
        double surprise = (power - USUAL_POWER) / POWER_SPREAD;
        return -(surprise * surprise + logarithms + freedom * StrictMath.log(squares / freedom)) / 2;
    }

    /** Two points of a block, and half the sample variance of their difference over its seeds. */
    record Pair(double distance, double semivariance, double freedom) {}
}
