package dev.inbounds.core.solver;

import java.util.Optional;

/**
 * What a solver has learnt of one noisy constraint at its answer.
 *
 * @param mean the constraint's mean there, in its own units
 * @param multiplier how much the objective would improve per unit of raising the limit, for small changes, and so negative
 *     for an "at least"; empty if the solver cannot tell, or a variable is discrete
 * @param isShownMet whether the observations show that the mean is within the limit
 */
public record NoisyEstimate(Estimate mean, Optional<Estimate> multiplier, boolean isShownMet) {}
