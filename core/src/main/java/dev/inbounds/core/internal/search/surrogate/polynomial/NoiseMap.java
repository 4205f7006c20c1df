package dev.inbounds.core.internal.search.surrogate.polynomial;

import static dev.inbounds.core.internal.search.parameters.Parameter.BORROWED_FREEDOM;
import static dev.inbounds.core.internal.search.parameters.Parameter.NOISE_NEIGHBOURS;
import static dev.inbounds.core.internal.search.parameters.Parameter.UNEVEN_NOISE_ERRORS;

import dev.inbounds.core.internal.geometry.Vectors;
import dev.inbounds.core.internal.search.observations.Site;
import dev.inbounds.core.internal.search.observations.Table;
import dev.inbounds.core.internal.search.parameters.Parameters;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The noise's variance at a point over the pooled one: a kernel smoother of the sites' sample variances, with weights
 * (1 + d² / h²)⁻³ at distance d. It is 1 unless a test of the replicates shows that the variances differ.
 */
final class NoiseMap {

    /** Replicates that happen to agree must not make a point look exact. */
    private static final double LEAST_RATIO = 1e-6;

    private final List<Site> neighbours;
    private final Parameters parameters;
    private final double pooled;
    private final double squaredBandwidth;

    /** Sites closer than a quarter of {@code distance} count as being in one place. */
    NoiseMap(Table table, double distance, boolean mayVary, Parameters parameters) {
        this.parameters = parameters;
        List<Site> replicated =
                table.sites().stream().filter(site -> site.count() > 1).toList();
        pooled = table.pureError()
                / (double) Math.max(1, table.replicates() + table.blocks().freedom());
        squaredBandwidth = distance * distance / 16;
        neighbours = mayVary && pooled > 0 && !table.isBinary() && isUneven(replicated)
                ? replicated.subList(
                        Math.max(0, replicated.size() - parameters.count(NOISE_NEIGHBOURS)), replicated.size())
                : List.of();
    }

    /** Compares Σ ν (s² / pooled − 1)² / 2, over sites with ν degrees of freedom, with its spread under even, normal noise. */
    private boolean isUneven(List<Site> replicated) {
        double excess = 0;
        double variance = 0;
        for (Site site : replicated) {
            double freedom = site.count() - 1;
            double deviation = site.values().squaredDeviations() / freedom / pooled - 1;
            excess += freedom * deviation * deviation / 2 - 1;
            variance += 2 + 12 / freedom;
        }
        return excess > parameters.get(UNEVEN_NOISE_ERRORS) * Math.sqrt(variance);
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
            double nearness = squaredBandwidth / (squaredBandwidth + distance * distance);
            double weight = Objects.equals(site, leftOut) ? 0 : nearness * nearness * nearness;
            squares += weight * site.values().squaredDeviations();
            freedom += weight * (site.count() - 1);
        }
        return freedom > 0 ? Math.max(LEAST_RATIO, squares / freedom / pooled) : 1;
    }

    /** With heavy tails, this is what takes the weight off a site that drew an outlier. */
    double at(Site site) {
        return neighbours.isEmpty()
                ? 1
                : (parameters.get(BORROWED_FREEDOM) * near(site.x())
                                + site.values().squaredDeviations() / pooled)
                        / (parameters.get(BORROWED_FREEDOM) + site.count() - 1);
    }
}
