package dev.inbounds.reports.internal.stats;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;

/** The share of costs at or under a bound. Every group of costs weighs the same, and an infinite cost is never met. */
public final class Ecdf {
    private final NavigableMap<Double, Double> shares = new TreeMap<>();

    public Ecdf(List<double[]> groups) {
        for (double[] costs : groups) {
            double weight = 1.0 / groups.size() / costs.length;
            Arrays.stream(costs).filter(Double::isFinite).forEach(cost -> shares.merge(cost, weight, Double::sum));
        }
        double sum = 0;
        for (var step : shares.entrySet()) {
            sum += step.getValue();
            step.setValue(sum);
        }
    }

    public double at(double bound) {
        var step = shares.floorEntry(bound);
        return step == null ? 0 : step.getValue();
    }

    /** The range of the finite costs. */
    public DoubleSummaryStatistics range() {
        return shares.keySet().stream().mapToDouble(Double::doubleValue).summaryStatistics();
    }
}
