package dev.inbounds.core.solver;

/**
 * An estimate of the objective's mean at a point, with a 95% interval.
 *
 * @param value the estimate
 * @param lower the interval's lower end
 * @param upper the interval's upper end
 */
public record Estimate(double value, double lower, double upper) {}
