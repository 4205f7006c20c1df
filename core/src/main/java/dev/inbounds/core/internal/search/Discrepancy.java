package dev.inbounds.core.internal.search;

import dev.inbounds.core.internal.geometry.Vectors;
import dev.inbounds.core.internal.model.Model;
import dev.inbounds.core.internal.model.Site;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Holds a fit to the plain average of the observations nearest to a point. The fit discounts walls and outliers, which is
 * right for finding a minimum but can put a constraint's mean too low.
 */
final class Discrepancy {
    /** Sites are taken, nearest first, until their average is within this factor of being as sure as the fit. */
    private static final double LOOSENESS = 2;

    /** A difference of fewer standard errors than this is put down to chance. */
    private static final double CHANCE = 1.2;

    private Discrepancy() {}

    /** How much higher (or lower) than the fit the observations about {@code x} show the mean to be, on the model's scale. */
    static double at(Forecast forecast, double[] x) {
        Model model = forecast.model();
        List<Site> sites = forecast.table().sites();
        double enough = 1 / (LOOSENESS * LOOSENESS * model.variance().value(x));
        double precision = 0;
        double sum = 0;
        for (int i : IntStream.range(0, model.siteCount())
                .boxed()
                .sorted(Comparator.comparingDouble(
                        k -> Vectors.distance(sites.get(k).x(), x)))
                .toList()) {
            double[] site = sites.get(i).x();
            double error = model.errorAtSite(i);
            // No weight depends on the site's own observations.
            double weight = 1 / (error * error + model.miss(site, x) + model.missOnWall(site));
            sum += weight * model.residual(sites.get(i));
            precision += weight;
            if (precision >= enough) {
                break;
            }
        }
        double excess = sum / precision;
        // James and Stein's shrinkage, which keeps nearly all of a difference that is sure.
        return excess * Math.max(0, 1 - CHANCE * CHANCE / (precision * excess * excess));
    }
}
