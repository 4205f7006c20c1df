package dev.inbounds.core.internal.statistics;

import dev.inbounds.core.solver.Estimate;
import org.hipparchus.distribution.continuous.TDistribution;

/** 95% intervals for a mean. */
public final class Intervals {
    private static final double NORMAL_QUANTILE = 1.959963984540054;

    private Intervals() {}

    /** Student's interval from two or more independent observations; Wilson's for 0/1 outcomes. */
    public static Estimate ofMean(Moments sample) {
        double n = (double) sample.count();
        double share = Math.abs(sample.mean());
        // Outcomes of both signs spread more than 0/1 outcomes with their mean can.
        if (sample.isBinary() && sample.squaredDeviations() <= n * share * (1 - share) + 0.5) {
            return wilson(sample.mean(), n);
        }
        return student(sample.mean(), Math.sqrt(sample.squaredDeviations() / (n - 1) / n), n - 1);
    }

    /** The interval about an estimate whose standard error has this many degrees of freedom. */
    public static Estimate student(double value, double standardError, double degreesOfFreedom) {
        double margin = new TDistribution(degreesOfFreedom).inverseCumulativeProbability(0.975) * standardError;
        return new Estimate(value, value - margin, value + margin);
    }

    /** Unlike Student's, this interval has a width when all outcomes agree. A maximised outcome's loss is -0 or -1. */
    private static Estimate wilson(double mean, double n) {
        double share = Math.abs(mean);
        double prior = NORMAL_QUANTILE * NORMAL_QUANTILE / n;
        double centre = (share + prior / 2) / (1 + prior);
        double margin = Math.sqrt(prior * share * (1 - share) + prior * prior / 4) / (1 + prior);
        double lower = Math.max(0, Math.min(share, centre - margin));
        double upper = Math.min(1, Math.max(share, centre + margin));
        return Math.copySign(1, mean) > 0 ? new Estimate(mean, lower, upper) : new Estimate(mean, -upper, -lower);
    }
}
