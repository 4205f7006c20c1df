package dev.inbounds.core.internal.search.warp;

import static dev.inbounds.core.internal.search.parameters.Parameter.LARGEST_OFFSET;
import static dev.inbounds.core.internal.search.parameters.Parameter.MOST_WARPED_IN_TURN;
import static dev.inbounds.core.internal.search.parameters.Parameter.REVERSED_WARP_FACTOR;
import static dev.inbounds.core.internal.search.parameters.Parameter.SHIFTED_OFFSET;
import static dev.inbounds.core.internal.search.parameters.Parameter.SMALLEST_OFFSET;
import static dev.inbounds.core.internal.search.parameters.Parameter.WARP_EVIDENCE;

import dev.inbounds.core.internal.region.Space;
import dev.inbounds.core.internal.search.domain.Domain;
import dev.inbounds.core.internal.search.observations.Table;
import dev.inbounds.core.internal.search.parameters.Parameters;
import dev.inbounds.core.internal.search.surrogate.Surrogate;
import dev.inbounds.core.solver.FeasibleSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Chooses each coordinate's {@link Warp} (Snoek, Swersky, Zemel and Adams, 2014). An {@link AdditiveFit} proposes one, from
 * all the variables together and then from each in turn. It is taken if the surrogate then predicts the sites better when
 * each is left out. That is tested whenever the sites have doubled.
 */
public final class WarpSelection {
    private final FeasibleSet base;
    /** For each coordinate, the offset of its variable's own logarithm; NaN if it keeps its scale. */
    private final double[] zeros;

    private final Surrogate.Factory surrogates;
    private final Parameters parameters;
    private int nextSites;

    public WarpSelection(FeasibleSet base, Surrogate.Factory surrogates, Parameters parameters) {
        this.base = base;
        this.surrogates = surrogates;
        this.parameters = parameters;
        zeros = base instanceof Space space ? space.zeroOffsets() : new double[0];
        nextSites = 2 * base.dimension() + 8;
    }

    private boolean isFree(int j) {
        return j < zeros.length && !Double.isNaN(zeros[j]);
    }

    private double logarithmic(int j) {
        if (!isFree(j) || zeros[j] > parameters.get(LARGEST_OFFSET)) {
            return Warp.NONE;
        }
        return zeros[j] > 0 ? Math.max(parameters.get(SMALLEST_OFFSET), zeros[j]) : parameters.get(SHIFTED_OFFSET);
    }

    /** The warp that takes the logarithm of each variable that is positive over a decade or more. */
    public Warp logarithmic() {
        return new Warp(IntStream.range(0, base.dimension())
                .mapToObj(j -> isFree(j) && zeros[j] > 0 ? logarithmic(j) : Warp.NONE)
                .toList());
    }

    /** Before any data: logarithms, if the start is over twice as likely to have been drawn on that scale. */
    public Warp initial() {
        Warp logarithmic = logarithmic();
        double[] start = base.start();
        double odds = IntStream.range(0, start.length)
                .filter(j -> start[j] > 0)
                .mapToDouble(j -> StrictMath.log(logarithmic.slope(j, start)))
                .sum();
        return odds > StrictMath.log(2) ? logarithmic : Warp.identity(start.length);
    }

    /** A better warp for the losses, whose sites are in the coordinates of {@code now}, if it is time to look and there is one. */
    public Optional<Warp> better(Table losses, WarpedSet now, double[] centre) {
        if (losses.sites().size() < nextSites
                || !losses.varies()
                || losses.isBinary()
                || IntStream.range(0, centre.length).noneMatch(this::isFree)) {
            return Optional.empty();
        }
        nextSites = 2 * losses.sites().size() - 1;
        AdditiveFit fit = new AdditiveFit(losses, now::toBase, parameters);
        Warp proposal = propose(fit, now.warp());
        double evidence = parameters.get(WARP_EVIDENCE);
        if (fit.logLikelihood(proposal) < fit.logLikelihood(now.warp()) + evidence) {
            return Optional.empty();
        }
        UnaryOperator<double[]> change = z -> proposal.apply(now.toBase(z));
        // Mapped tables have no exploratory sites, so both scores count every site.
        return score(losses.mapped(change), change.apply(centre))
                        > score(losses.mapped(UnaryOperator.identity()), centre) + evidence
                ? Optional.of(proposal)
                : Optional.empty();
    }

    private Warp propose(AdditiveFit fit, Warp present) {
        int n = base.dimension();
        Warp shifted =
                new Warp(IntStream.range(0, n).mapToObj(this::logarithmic).toList());
        Warp best = Stream.of(present, Warp.identity(n), logarithmic(), shifted)
                .distinct()
                .max(Comparator.comparingDouble(fit::logLikelihood))
                .orElseThrow();
        double shift = parameters.get(SHIFTED_OFFSET);
        double bestScore = fit.logLikelihood(best);
        for (int j = 0; j < n && n <= parameters.count(MOST_WARPED_IN_TURN); j++) {
            for (double offset :
                    isFree(j) ? List.of(Warp.NONE, logarithmic(j), shift, -1 - shift) : List.<Double>of()) {
                Warp trial = best.with(j, offset);
                double score = trial.equals(best) ? bestScore : fit.logLikelihood(trial);
                if (score
                        > bestScore
                                + parameters.get(WARP_EVIDENCE)
                                        * (offset < 0 ? parameters.get(REVERSED_WARP_FACTOR) : 1)) {
                    best = trial;
                    bestScore = score;
                }
            }
        }
        return best;
    }

    private double score(Table table, double[] centre) {
        return surrogates
                .over(table, Domain.of(base), OptionalDouble.empty())
                .fit(centre)
                .logPredictiveDensity();
    }
}
