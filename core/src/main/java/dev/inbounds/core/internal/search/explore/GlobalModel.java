package dev.inbounds.core.internal.search.explore;

import static dev.inbounds.core.internal.search.parameters.Parameter.LOW_SITE_DENSITY;
import static dev.inbounds.core.internal.search.parameters.Parameter.MOST_GLOBAL_SITES;
import static dev.inbounds.core.internal.search.parameters.Parameter.NOISY_POOLING_DISTANCE;
import static dev.inbounds.core.internal.search.parameters.Parameter.POOLING_DISTANCE;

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
 * A {@link GaussianProcess} of the loss over the whole domain. Nearby sites are pooled and thinned, and values high above a typical one
 * are drawn in by a double logarithm, since only the low ones matter.
 *
 * @param process the fit
 * @param centres the pooled sites
 * @param typical the median loss over the domain
 * @param noise the variance of one observation
 */
record GlobalModel(GaussianProcess process, List<double[]> centres, double typical, double noise) {
    /** The noise is taken as it is at the iterate. */
    static Optional<GlobalModel> of(Iterate iterate, Parameters parameters) {
        Table table = iterate.subproblem().objective().table();
        Posterior posterior = iterate.posterior();
        double slope = posterior.link().slope(posterior.mean().value(iterate.point()));
        double noise = posterior.noiseVariance(iterate.point()) * slope * slope
                + table.blocks().variance(table.sites().get(table.sites().size() - 1));
        double diagonal = Math.sqrt(iterate.point().length);
        List<Pooled> all = thin(pool(table.sites(), parameters.get(POOLING_DISTANCE) * diagonal), parameters);
        double noiseOverDepth = Math.sqrt(noise) / Math.max(Math.sqrt(noise), typical(all) - lowest(all));
        double wider = parameters.get(NOISY_POOLING_DISTANCE) * Math.sqrt(noiseOverDepth);
        if (wider > parameters.get(POOLING_DISTANCE)) {
            all = thin(pool(table.sites(), wider * diagonal), parameters);
        }
        List<double[]> centres = all.stream().map(Pooled::centre).toList();
        double[] means = all.stream().mapToDouble(Pooled::mean).toArray();
        double typical = typical(all);
        double depth = Math.max(Math.sqrt(noise), typical - lowest(all));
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

    /** How much lower than a typical point this one is, or the noise if that is more. */
    double leadOf(double[] x) {
        return Math.max(typical - process.mean(x), Math.sqrt(noise));
    }

    /** The median with each site weighted by the distance to its nearest neighbour, so that a cluster counts as its extent. */
    private static double typical(List<Pooled> pools) {
        List<double[]> centres = pools.stream().map(Pooled::centre).toList();
        double[] means = pools.stream().mapToDouble(Pooled::mean).toArray();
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

    private static double lowest(List<Pooled> pools) {
        return pools.stream().mapToDouble(Pooled::mean).min().orElseThrow();
    }

    /** Farthest-point selection from the lowest pool on, in which the distances of low pools count for more. */
    private static List<Pooled> thin(List<Pooled> pools, Parameters parameters) {
        int most = parameters.count(MOST_GLOBAL_SITES);
        if (pools.size() <= most) {
            return pools;
        }
        List<Pooled> sorted =
                pools.stream().sorted(Comparator.comparingDouble(Pooled::mean)).toList();
        double[] distances = new double[sorted.size()];
        Arrays.fill(distances, Double.POSITIVE_INFINITY);
        double low = sorted.get(0).mean();
        double range =
                Math.max(Double.MIN_NORMAL, sorted.get(sorted.size() * 9 / 10).mean() - low);
        double extra = parameters.get(LOW_SITE_DENSITY) - 1;
        List<Pooled> kept = new ArrayList<>();
        for (int next = 0; kept.size() < most; ) {
            Pooled last = sorted.get(next);
            kept.add(last);
            for (int i = 0; i < distances.length; i++) {
                Pooled pool = sorted.get(i);
                double weight = 1 + extra * Math.max(0, 1 - (pool.mean() - low) / range);
                distances[i] = Math.min(distances[i], weight * Vectors.distance(pool.leader, last.leader));
            }
            for (int i = 0; i < distances.length; i++) {
                next = distances[i] > distances[next] ? i : next;
            }
        }
        return kept;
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

        double mean() {
            return sum / count;
        }

        double[] centre() {
            return Arrays.stream(weighted).map(total -> total / count).toArray();
        }
    }
}
