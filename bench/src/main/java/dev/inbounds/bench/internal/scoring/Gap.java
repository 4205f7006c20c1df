package dev.inbounds.bench.internal.scoring;

import dev.inbounds.core.problem.Sense;
import dev.inbounds.problems.NamedProblem;

/**
 * The scale on which answers are scored: 0 at the optimum, in units of the start's distance from it.
 *
 * @param sense whether less or more is better
 * @param start the exact mean at the start
 * @param optimum the best exact mean
 * @param startViolates whether the start breaks a noisy constraint, and so may be better than the optimum
 */
public record Gap(Sense sense, double start, double optimum, boolean startViolates) {
    /** The scale of a problem from this start, with NaN for a mean or an optimum that is unknown. */
    public static Gap from(NamedProblem named, double[] start) {
        return new Gap(
                named.problem().sense(),
                named.mean().map(mean -> mean.applyAsDouble(start)).orElse(Double.NaN),
                named.optimum().orElse(Double.NaN),
                new Violation(named, start).at(start) > 0);
    }

    /** The same start, with another optimum. */
    public Gap towards(double best) {
        return new Gap(sense, start, best, startViolates);
    }

    /** Whether there is a scale: the start is worse than the optimum, or better only by breaking a constraint. */
    public boolean isDefined() {
        double excess = sense.sign() * (start - optimum);
        return Double.isFinite(start) && (excess > 0 || (startViolates && excess < 0));
    }

    /** The gap of an answer with this exact mean. With no scale, nothing improved on the start, and the gap stays 1. */
    public double of(double mean) {
        if (Double.isNaN(mean)) {
            return Double.NaN;
        }
        // Adding 0 turns the -0 of a maximum that is reached into 0.
        return isDefined() ? sense.sign() * (mean - optimum) / Math.abs(start - optimum) + 0.0 : 1;
    }
}
