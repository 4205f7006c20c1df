package dev.inbounds.io.internal.results;

import java.util.List;
import java.util.Map;
import org.apache.commons.math3.distribution.TDistribution;
import org.apache.commons.math3.stat.StatUtils;

/**
 * One JMH result.
 *
 * @param benchmark the class's simple name and the method, such as {@code DirectionLpBenchmark.solve}
 * @param nanos the time per operation; NaN if it was measured as a throughput
 * @param forks the mean time in each JVM. Iterations in one JVM share its compiled code, so only forks are independent.
 */
public record Timing(
        String benchmark, Map<String, String> params, double nanos, List<Double> forks, Map<String, Double> secondary) {
    private static final double CONFIDENCE = 0.95;

    public Timing {
        forks = List.copyOf(forks);
    }

    /** Half the width of Student's 95% interval over the forks' means; NaN with fewer than two. */
    public double error() {
        return forks.size() < 2 ? Double.NaN : quantile(forks.size() - 1) * Math.sqrt(varianceOfMean());
    }

    /**
     * The factor f such that r ÷ f to r × f is a 95% interval for the ratio r of the two times; NaN if either lacks an
     * error. The variance of log r is the sum of the two squared relative errors, with Welch's degrees of freedom.
     */
    public double ratioErrorFactor(Timing other) {
        if (forks.size() < 2 || other.forks.size() < 2) {
            return Double.NaN;
        }
        double a = varianceOfMean() / (nanos * nanos);
        double b = other.varianceOfMean() / (other.nanos * other.nanos);
        double freedom = (a + b) * (a + b) / (a * a / (forks.size() - 1) + b * b / (other.forks.size() - 1));
        return a + b == 0 ? 1 : Math.exp(quantile(freedom) * Math.sqrt(a + b));
    }

    private double varianceOfMean() {
        return StatUtils.variance(
                        forks.stream().mapToDouble(Double::doubleValue).toArray())
                / forks.size();
    }

    private static double quantile(double freedom) {
        return Double.isNaN(freedom)
                ? Double.NaN
                : new TDistribution(freedom).inverseCumulativeProbability((1 + CONFIDENCE) / 2);
    }

    public String param(String name) {
        return params.getOrDefault(name, "?");
    }

    /** A secondary result, or NaN if it was not measured. */
    public double metric(String name) {
        return secondary.getOrDefault(name, Double.NaN);
    }

    public double bytes() {
        return metric("gc.alloc.rate.norm");
    }

    public double low() {
        return Math.max(0, nanos - error());
    }

    public double high() {
        return nanos + error();
    }
}
