package dev.inbounds.reports.internal.folder;

import java.util.Map;

/**
 * One JMH result.
 *
 * @param benchmark the class's simple name and the method, such as {@code DirectionLpBenchmark.solve}
 * @param nanos the time per operation; NaN if it was measured as a throughput
 * @param error half the width of JMH's 99.9% interval; NaN with too few iterations
 */
public record Timing(
        String benchmark, Map<String, String> params, double nanos, double error, Map<String, Double> secondary) {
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
        return Math.max(0, nanos - error);
    }

    public double high() {
        return nanos + error;
    }
}
