package dev.inbounds.core.internal.model;

import dev.inbounds.core.internal.geometry.Vectors;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** How the noise's variance at a point compares with the pooled one. It is 1 unless the replicates show otherwise. */
final class NoiseMap {
    /** The spread of the sites' variances must pass what chance gives by this many standard deviations. */
    private static final double SIGNIFICANT = 3;

    /** The latest sites are the nearest to what matters, and a limit keeps the cost linear in the table. */
    private static final int MOST_NEIGHBOURS = 300;

    /** A site's neighbours count for this many degrees of freedom beside its own. */
    private static final double BORROWED = 8;

    /** Replicates that happen to agree must not make a point look exact. */
    private static final double LEAST_RATIO = 1e-6;

    private final List<Site> neighbours;
    private final double pooled;
    private final double blur;

    /** Sites closer than a quarter of {@code distance} count as being in one place. */
    NoiseMap(Table table, double distance, boolean mayVary) {
        List<Site> replicated =
                table.sites().stream().filter(site -> site.count() > 1).toList();
        pooled = table.pureError() / (double) Math.max(1, table.replicates());
        blur = distance * distance / 16;
        neighbours = mayVary && pooled > 0 && !table.isBinary() && !table.sharesNoise() && isUneven(replicated)
                ? replicated.subList(Math.max(0, replicated.size() - MOST_NEIGHBOURS), replicated.size())
                : List.of();
    }

    private boolean isUneven(List<Site> replicated) {
        double excess = 0;
        double variance = 0;
        for (Site site : replicated) {
            double freedom = site.count() - 1;
            double deviation = site.losses().squaredDeviations() / freedom / pooled - 1;
            excess += freedom * deviation * deviation / 2 - 1;
            variance += 2 + 12 / freedom;
        }
        return excess > SIGNIFICANT * Math.sqrt(variance);
    }

    double near(double[] x) {
        return near(x, null);
    }

    /**
     * By the other sites alone. With skewed noise a site that drew high looks noisy too, so weights from its own replicates
     * would pull the fit below the mean.
     */
    double around(Site site) {
        return near(site.x(), site);
    }

    private double near(double[] x, @Nullable Site leftOut) {
        double squares = 0;
        double freedom = 0;
        for (Site site : neighbours) {
            double distance = Vectors.distance(site.x(), x);
            double nearness = blur / (blur + distance * distance);
            double weight = Objects.equals(site, leftOut) ? 0 : nearness * nearness * nearness;
            squares += weight * site.losses().squaredDeviations();
            freedom += weight * (site.count() - 1);
        }
        return freedom > 0 ? Math.max(LEAST_RATIO, squares / freedom / pooled) : 1;
    }

    /** With heavy tails, this is what takes the weight off a site that drew an outlier. */
    double at(Site site) {
        return neighbours.isEmpty()
                ? 1
                : (BORROWED * near(site.x()) + site.losses().squaredDeviations() / pooled)
                        / (BORROWED + site.count() - 1);
    }
}
