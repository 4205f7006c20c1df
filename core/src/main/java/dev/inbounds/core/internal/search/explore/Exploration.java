package dev.inbounds.core.internal.search.explore;

import static dev.inbounds.core.internal.search.parameters.Parameter.EXPLORE_BATCH_SHARE;
import static dev.inbounds.core.internal.search.parameters.Parameter.FILLING_POINTS;
import static dev.inbounds.core.internal.search.parameters.Parameter.LEAST_EXPECTED_IMPROVEMENT;
import static dev.inbounds.core.internal.search.parameters.Parameter.MOST_EXPLORED_VARIABLES;

import dev.inbounds.core.internal.algebra.Matrices;
import dev.inbounds.core.internal.geometry.Vectors;
import dev.inbounds.core.internal.search.domain.Domain;
import dev.inbounds.core.internal.search.observations.Observations;
import dev.inbounds.core.internal.search.observations.Site;
import dev.inbounds.core.internal.search.parameters.Parameters;
import dev.inbounds.core.internal.search.step.Iterate;
import dev.inbounds.core.internal.search.step.LocalSearch;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.hipparchus.distribution.continuous.NormalDistribution;

/**
 * Spends up to a share of the budget on other basins, beside the local search, as in TREGO (Diouane, Picheny, Le Riche and
 * Scotto Di Perrotolo, 2023). The first batch fills the domain. Later ones take the points with the largest expected
 * improvement on the iterate (Jones, Schonlau and Welch, 1998) under the {@link GlobalModel}, until that is negligible. The
 * iterate moves to wherever that model is confident of a lower loss.
 */
public final class Exploration {
    private static final int RANDOM_CANDIDATES = 100;
    private static final int CLIMBED_SITES = 8;
    private static final int CANDIDATES_PER_SITE = 12;
    /** Each choice costs a pass over the candidates, and the model is stale after a few dozen. */
    private static final int LARGEST_COUNTED_BATCH = 60;

    private static final NormalDistribution NORMAL = new NormalDistribution();

    private final RandomGenerator random;
    private final Parameters parameters;
    private long allowance;
    private boolean hasFilled;
    private boolean hasNews;
    private Optional<GlobalModel> model = Optional.empty();

    /** With this many observations at most. */
    public Exploration(long allowance, RandomGenerator random, Parameters parameters) {
        this.allowance = allowance;
        this.random = random;
        this.parameters = parameters;
    }

    /** The points to add to a round of this size, each to be observed once. */
    public List<double[]> choose(
            Domain domain,
            Observations data,
            LocalSearch local,
            long size,
            long left,
            List<UnaryOperator<double[]>> scales) {
        int n = domain.dimension();
        boolean isSmall = n <= parameters.count(MOST_EXPLORED_VARIABLES);
        List<double[]> known = new ArrayList<>(List.of(local.centre()));
        data.failures().sites().forEach(site -> known.add(site.x()));
        List<double[]> points = List.of();
        long most = Math.min(allowance, left / 2);
        if (!hasFilled || local.iterate().isEmpty()) {
            long wanted = isSmall ? parameters.count(FILLING_POINTS) * (long) n : scales.size() > 1 ? 2L * n : 0;
            points = new SpaceFilling(domain, random)
                    .design((int) Math.min(Math.min(most, allowance / 2), wanted), known, scales);
            hasFilled = true;
        } else if (isSmall && most > 0 && model.isPresent()) {
            double share = parameters.get(EXPLORE_BATCH_SHARE) * (double) Math.min(size, LARGEST_COUNTED_BATCH);
            int count = (int) Math.min(most, (long) Math.ceil(share));
            points = byExpectedImprovement(model.get(), local, count);
        }
        hasNews = isSmall && !points.isEmpty();
        allowance = points.isEmpty() ? 0 : allowance - points.size();
        return points;
    }

    /** Refits the global model after a round that explored, and returns a point to move the iterate to, if there is one. */
    public Optional<double[]> learn(Observations data, LocalSearch local) {
        Optional<Iterate> iterate = local.iterate().filter(Iterate::minimisesLoss);
        model = Optional.empty();
        if (!hasNews || iterate.isEmpty()) {
            return Optional.empty();
        }
        double[] x = local.centre();
        model = GlobalModel.of(iterate.get(), parameters);
        Domain feasible = iterate.get().subproblem().feasible();
        return model.flatMap(global -> {
            GaussianProcess process = global.process();
            GaussianProcess.Prediction here = process.at(x);
            return data.losses().sites().stream()
                    .map(Site::x)
                    .filter(site -> Vectors.distance(site, x) > local.radius().value()
                            && process.mean(site) < here.mean
                            && feasible.contains(site))
                    .map(process::at)
                    .filter(there -> there.mean
                                    + Math.sqrt(Math.max(
                                            0,
                                            process.covariance(there, there)
                                                    + process.covariance(here, here)
                                                    - 2 * process.covariance(here, there)))
                            < here.mean)
                    .min(Comparator.comparingDouble(there -> there.mean))
                    .map(there -> there.x);
        });
    }

    /** Each choice is taken as observed at its mean, which is Ginsbourger's kriging believer. */
    private List<double[]> byExpectedImprovement(GlobalModel global, LocalSearch local, int count) {
        GaussianProcess process = global.process();
        double[] x = local.centre();
        double best = process.mean(x);
        List<GaussianProcess.Prediction> candidates =
                candidates(global, local).stream().map(process::at).toList();
        double[] variances = candidates.stream()
                .mapToDouble(one -> process.covariance(one, one))
                .toArray();
        double least = parameters.get(LEAST_EXPECTED_IMPROVEMENT)
                * Math.max(global.typical() - best, Math.sqrt(global.noise()));
        List<double[]> updates = new ArrayList<>();
        List<double[]> chosen = new ArrayList<>();
        while (chosen.size() < count && !candidates.isEmpty()) {
            double[] gains = new double[variances.length];
            Arrays.setAll(
                    gains,
                    c -> expectedImprovement(best - candidates.get(c).mean, variances[c])
                            * (1 - Math.sqrt(global.noise() / (global.noise() + Math.max(1e-300, variances[c])))));
            int next = IntStream.range(0, gains.length)
                    .boxed()
                    .max(Comparator.comparingDouble(c -> gains[c]))
                    .orElseThrow();
            if (!(gains[next] > least)) {
                break;
            }
            double deviation = Math.sqrt(variances[next] + global.noise());
            double[] update = new double[variances.length];
            Arrays.setAll(update, c -> process.covariance(candidates.get(c), candidates.get(next)));
            updates.forEach(earlier -> Matrices.addRow(update, -earlier[next], earlier, 0, update.length));
            Vectors.scale(update, 1 / deviation);
            Arrays.setAll(variances, c -> Math.max(0, variances[c] - update[c] * update[c]));
            updates.add(update);
            chosen.add(candidates.get(next).x);
        }
        return chosen;
    }

    private static double expectedImprovement(double lead, double variance) {
        double deviation = Math.sqrt(Math.max(1e-300, variance));
        return lead * NORMAL.cumulativeProbability(lead / deviation) + deviation * NORMAL.density(lead / deviation);
    }

    /** Random points, and points about the lowest sites away from the iterate. What is near it is the local search's. */
    private List<double[]> candidates(GlobalModel global, LocalSearch local) {
        Domain domain = local.posteriors().observable();
        double[] x = local.centre();
        double near = global.process().length() / 2;
        SpaceFilling filling = new SpaceFilling(domain, random);
        List<double[]> points = new ArrayList<>();
        while (points.size() < RANDOM_CANDIDATES) {
            points.add(filling.draw(x, UnaryOperator.identity()));
        }
        List<double[]> leaders = new ArrayList<>(List.of(x));
        IdentityHashMap<double[], Double> means = new IdentityHashMap<>();
        global.centres().forEach(centre -> means.put(centre, global.process().mean(centre)));
        for (double[] centre : global.centres().stream()
                .sorted(Comparator.comparing(means::get))
                .toList()) {
            if (leaders.size() <= CLIMBED_SITES
                    && leaders.stream().allMatch(other -> Vectors.distance(centre, other) > near)) {
                leaders.add(centre);
                for (int k = 0; k < CANDIDATES_PER_SITE; k++) {
                    double step = near / Math.sqrt(x.length);
                    points.add(domain.sampleNear(
                            Arrays.stream(centre)
                                    .map(c -> c + step * random.nextGaussian())
                                    .toArray(),
                            x,
                            1,
                            random));
                }
            }
        }
        return points.stream()
                .filter(point -> Vectors.distance(point, x) > near)
                .toList();
    }
}
