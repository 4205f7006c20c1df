package dev.inbounds.reports.internal.compare;

/**
 * One thing that got worse or better.
 *
 * @param subject a solver, a backend or a JMH benchmark
 * @param place a problem and budget, an LP instance or JMH parameters
 * @param ratio the new value over the old; NaN for a verdict
 * @param p the corrected p-value; NaN for a verdict, which is no matter of chance
 */
public record Finding(
        boolean worse,
        String subject,
        String place,
        String measure,
        String before,
        String after,
        double ratio,
        double p) {}
