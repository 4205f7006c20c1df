package dev.inbounds.core.internal.search.explore;

import static dev.inbounds.core.internal.search.parameters.Parameter.MOST_GLOBAL_SITES;

import dev.inbounds.core.internal.algebra.Matrices;
import dev.inbounds.core.internal.geometry.Vectors;
import dev.inbounds.core.internal.search.observations.Site;
import dev.inbounds.core.internal.search.observations.Table;
import dev.inbounds.core.internal.search.parameters.Parameters;
import dev.inbounds.core.internal.search.step.Iterate;
import dev.inbounds.core.internal.search.surrogate.Posterior;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * A {@link GaussianProcess} of the loss over the whole domain. Nearby sites are pooled, and values high above a typical one
 * are drawn in to their logarithm, since only the low ones matter.
 *
 * @param process the fit
 * @param centres the pooled sites
 * @param typical the median loss over the domain
 * @param noise the variance of one observation
 */
record GlobalModel(GaussianProcess process, List<double[]> centres, double typical, double noise) {
    /** Sites within this root mean square difference of the coordinates are pooled, or further if there are too many. */
    private static final double POOLING = 0.025;

    /** The noise is taken as it is at the iterate. */
    static Optional<GlobalModel> of(Iterate iterate, Parameters parameters) {
        Table table = iterate.subproblem().objective().table();
        Posterior posterior = iterate.posterior();
        double slope = posterior.link().slope(posterior.mean().value(iterate.point()));
        double noise = posterior.noiseVariance(iterate.point()) * slope * slope
                + table.blocks().variance(table.sites().get(table.sites().size() - 1));
        int mostSites = parameters.count(MOST_GLOBAL_SITES);
        List<Pooled> pools = List.of();
        for (double radius = POOLING * Math.sqrt(table.sites().get(0).x().length);
                pools.isEmpty() || pools.size() > mostSites;
                radius *= 1.3) {
            pools = pool(table.sites(), radius);
        }
        List<Pooled> all = pools;
        List<double[]> centres = all.stream().map(Pooled::centre).toList();
        double[] means = all.stream().mapToDouble(pool -> pool.sum / pool.count).toArray();
        double typical = typical(centres, means);
        double depth =
                Math.max(Math.sqrt(noise), typical - Arrays.stream(means).min().orElseThrow());
        if (!(depth > 0)) {
            return Optional.empty();
        }
        double[] values = Arrays.stream(means)
                .map(y -> y > typical
                        ? typical + depth / 2 * StrictMath.log1p(StrictMath.log1p(2 * (y - typical) / depth))
                        : y)
                .toArray();
        double[] errors = all.stream().mapToDouble(pool -> noise / pool.count).toArray();
        return GaussianProcess.fit(centres, values, errors, typical)
                .map(process -> new GlobalModel(process, centres, typical, noise));
    }

    /** The median with each site weighted by the distance to its nearest neighbour, so that a cluster counts as its extent. */
    private static double typical(List<double[]> centres, double[] means) {
        double[] weights = centres.stream()
                .mapToDouble(x -> centres.stream()
                        .mapToDouble(other -> Vectors.distance(x, other))
                        .filter(d -> d > 0)
                        .min()
                        .orElse(1))
                .map(distance -> distance * distance)
                .toArray();
        double left = Arrays.stream(weights).sum() / 2;
        for (int i : IntStream.range(0, means.length)
                .boxed()
                .sorted(Comparator.comparingDouble(k -> means[k]))
                .toList()) {
            left -= weights[i];
            if (left <= 0) {
                return means[i];
            }
        }
        return means[0];
    }

    /** Hartigan's leader algorithm. */
    private static List<Pooled> pool(List<Site> sites, double radius) {
        List<Pooled> pools = new ArrayList<>();
        for (Site site : sites) {
            Optional<Pooled> near = pools.stream()
                    .filter(pool -> Vectors.distance(pool.leader, site.x()) < radius)
                    .findFirst();
            if (near.isEmpty()) {
                pools.add(new Pooled(site.x()));
            }
            near.orElse(pools.get(pools.size() - 1)).add(site);
        }
        return pools;
    }

    private static final class Pooled {
        final double[] leader;
        final double[] weighted;
        double sum;
        double count;

        Pooled(double[] leader) {
            this.leader = leader;
            weighted = new double[leader.length];
        }

        void add(Site site) {
            Matrices.addRow(weighted, site.count(), site.x(), 0, weighted.length);
            sum += site.count() * site.values().mean();
            count += site.count();
        }

        double[] centre() {
            return Arrays.stream(weighted).map(total -> total / count).toArray();
        }
    }
}
