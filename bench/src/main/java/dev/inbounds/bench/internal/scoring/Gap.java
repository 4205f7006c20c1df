package dev.inbounds.bench.internal.scoring;

import dev.inbounds.core.problem.Sense;

/**
 * The scale on which answers are scored: 1 at the start and 0 at the optimum.
 *
 * @param sense whether less or more is better
 * @param start the exact mean at the start
 * @param optimum the best exact mean
 */
public record Gap(Sense sense, double start, double optimum) {
    /** Whether the optimum is better than the start, as it must be to give a scale. */
    public boolean isDefined() {
        return Double.isFinite(start) && sense.sign() * (start - optimum) > 0;
    }

    /** The gap of an answer with this exact mean. With no scale, nothing improved on the start, and the gap stays 1. */
    public double of(double mean) {
        if (Double.isNaN(mean)) {
            return Double.NaN;
        }
        // Adding 0 turns the -0 of a maximum that is reached into 0.
        return isDefined() ? (mean - optimum) / (start - optimum) + 0.0 : 1;
    }
}
