package dev.inbounds.core.internal.search.inference;

import static dev.inbounds.core.internal.search.parameters.Parameter.CONSTRAINT_BIAS_SHARE;
import static dev.inbounds.core.internal.search.parameters.Parameter.SELECTION_BIAS_SHARE;

import dev.inbounds.core.internal.search.parameters.Parameters;
import dev.inbounds.core.internal.search.step.Iterate;
import dev.inbounds.core.internal.search.step.OutputPosterior;
import java.util.Optional;

/**
 * How much too low a posterior mean is at the iterate, because a minimum lies where the error happened to be low: the
 * optimiser's curse (Smith and Winkler, 2006). Each draw g errs from m as m does from the truth, so the bias is estimated by
 * the mean of m − g at the Thompson samples.
 */
final class SelectionBias {
    private SelectionBias() {}

    /** The share of that estimate which is corrected; never negative. */
    static double of(OutputPosterior output, Optional<Iterate> iterate, Parameters parameters) {
        double mean = iterate.stream()
                .flatMap(one -> one.samples().stream())
                .mapToDouble(sample -> sample.shortfalls().getOrDefault(output.output(), 0.0))
                .average()
                .orElse(0);
        return parameters.get(output.isLoss() ? SELECTION_BIAS_SHARE : CONSTRAINT_BIAS_SHARE) * Math.max(0, mean);
    }
}
