package dev.inbounds.core.internal.search.explore;

import static dev.inbounds.core.internal.search.parameters.Parameter.EXPLORE_SHARE;
import static dev.inbounds.core.internal.search.parameters.Parameter.FILLING_POINTS;
import static dev.inbounds.core.internal.search.parameters.Parameter.MOST_EXPLORED_VARIABLES;

import dev.inbounds.core.internal.search.domain.Domain;
import dev.inbounds.core.internal.search.observations.Observations;
import dev.inbounds.core.internal.search.parameters.Parameters;
import dev.inbounds.core.internal.search.step.Iterate;
import dev.inbounds.core.internal.search.step.LocalSearch;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.random.RandomGenerator;

/**
 * {@link Exploration} for a lab, which has no budget and no memory of earlier rounds. The share is one of the experiments so
 * far, so their count alone says how many points have explored, and whether the domain has been filled.
 */
public record StatelessExploration(
        Domain domain, Observations data, LocalSearch local, RandomGenerator random, Parameters parameters) {
    /** The points of a batch of this size that look for other optima, each to be observed once. */
    public List<double[]> choose(int size, List<double[]> pending, List<UnaryOperator<double[]>> scales) {
        double share = parameters.get(EXPLORE_SHARE);
        long before = data.tries() + pending.size();
        long spent = Math.round(share * (double) before);
        long allowed = Math.round(share * (double) (before + size)) - spent;
        int n = domain.dimension();
        boolean isSmall = n <= parameters.count(MOST_EXPLORED_VARIABLES);
        long filling = (isSmall ? parameters.count(FILLING_POINTS) : 2L) * n;
        // Expected improvement takes over half way, since a sheet may end at any time.
        if (2 * spent < filling || local.iterate().isEmpty()) {
            List<double[]> known = new ArrayList<>(pending);
            known.add(local.centre());
            data.failures().sites().forEach(site -> known.add(site.x()));
            return new SpaceFilling(domain, random).design((int) Math.min(allowed, filling), known, scales);
        }
        Optional<Iterate> iterate = local.iterate().filter(one -> isSmall && allowed > 0 && one.minimisesLoss());
        Optional<GlobalModel> model = iterate.flatMap(one -> GlobalModel.of(one, parameters));
        if (model.isEmpty()) {
            return List.of();
        }
        Exploration.lowerSite(model.get(), iterate.get(), local).ifPresent(elsewhere -> {
            local.restartAt(elsewhere);
            local.step();
        });
        return new Acquisition(model.get(), local.centre(), local.posteriors().observable(), random, parameters)
                .choose((int) allowed, 1);
    }
}
