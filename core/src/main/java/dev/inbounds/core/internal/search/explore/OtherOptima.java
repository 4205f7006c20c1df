package dev.inbounds.core.internal.search.explore;

import static dev.inbounds.core.internal.search.parameters.Parameter.EXPLORE_SHARE;
import static dev.inbounds.core.internal.search.parameters.Parameter.MOST_EXPLORED_VARIABLES;

import dev.inbounds.core.internal.geometry.Vectors;
import dev.inbounds.core.internal.search.domain.Domain;
import dev.inbounds.core.internal.search.observations.Observations;
import dev.inbounds.core.internal.search.observations.Site;
import dev.inbounds.core.internal.search.observations.Table;
import dev.inbounds.core.internal.search.parameters.Parameters;
import dev.inbounds.core.internal.search.step.LocalSearch;
import dev.inbounds.core.solver.Estimate;
import dev.inbounds.core.solver.EstimatedPoint;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The other basins that the {@link GlobalModel} shows. Each is an observed point that is surely better than a typical one, and
 * that a ridge parts from the answer and from every better such point.
 */
public final class OtherOptima {
    private static final int MOST = 5;
    /** A good optimum has at least this share of the answer's lead over a typical point. */
    private static final double LEAST_LEAD = 0.25;
    /** A ridge rises by this share of that lead, and by more than the point's own error. */
    private static final double LEAST_RISE = 0.1;

    private static final int STEPS = 8;
    private static final double NORMAL_95 = 1.96;

    private OtherOptima() {}

    /** Best first, with the loss at each. There are none if the search was to stay local. */
    public static List<EstimatedPoint> besides(
            double[] answer, Observations data, LocalSearch local, Parameters parameters) {
        if (parameters.get(EXPLORE_SHARE) == 0
                || answer.length > parameters.count(MOST_EXPLORED_VARIABLES)
                || data.noisyCount() > 0) {
            return List.of();
        }
        return local.iterate()
                .flatMap(iterate -> GlobalModel.of(iterate, parameters))
                .map(model ->
                        besides(answer, model, data.losses(), local.posteriors().observable()))
                .orElse(List.of());
    }

    private static List<EstimatedPoint> besides(double[] answer, GlobalModel model, Table table, Domain domain) {
        GaussianProcess process = model.process();
        double lead = model.typical() - process.mean(answer);
        List<double[]> basins = new ArrayList<>(List.of(answer));
        List<EstimatedPoint> found = new ArrayList<>();
        for (GaussianProcess.Prediction site : table.sites().stream()
                .map(Site::x)
                .filter(x -> process.mean(x) < model.typical() - LEAST_LEAD * lead && domain.contains(x))
                .map(process::at)
                .sorted(Comparator.comparingDouble(one -> one.mean))
                .toList()) {
            double margin = NORMAL_95 * Math.sqrt(Math.max(0, process.covariance(site, site)));
            double ridge = site.mean + Math.max(LEAST_RISE * lead, 2 * margin);
            if (found.size() < MOST
                    && basins.stream().allMatch(basin -> highestBetween(basin, site.x, process) > ridge)) {
                basins.add(site.x);
                if (site.mean + 2 * margin < model.typical()) {
                    found.add(new EstimatedPoint(
                            site.x,
                            table.inUnitOfLoss(new Estimate(site.mean, site.mean - margin, site.mean + margin))));
                }
            }
        }
        return found;
    }

    private static double highestBetween(double[] a, double[] b, GaussianProcess process) {
        return IntStream.range(1, STEPS)
                .mapToDouble(k -> process.mean(Vectors.between(a, (double) k / STEPS, b)))
                .max()
                .orElseThrow();
    }
}
