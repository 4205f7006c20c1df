package dev.inbounds.reports.internal.sections.problems;

import dev.inbounds.reports.internal.chart.Pen;
import dev.inbounds.reports.internal.chart.Plot;
import dev.inbounds.reports.internal.stats.Curves;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;

/** One solver's median and quartiles of a positive measure, at increasing x. */
final class Band {
    private static final double[] LEVELS = {0.25, 0.5, 0.75};

    private final String solver;
    private final String label;
    private final double[] x;
    private final double[][] quartiles;

    /** The geometric mean of each quartile over one or more curves that share their x. */
    Band(String solver, String label, List<Curves> curves) {
        this.solver = solver;
        this.label = label;
        x = curves.get(0).observations();
        quartiles = Arrays.stream(LEVELS).mapToObj(p -> mean(curves, p)).toArray(double[][]::new);
    }

    String solver() {
        return solver;
    }

    /** The line's entry in a legend. */
    String label() {
        return label;
    }

    DoubleStream values() {
        return Arrays.stream(quartiles).flatMapToDouble(Arrays::stream);
    }

    boolean isDrawable() {
        return Arrays.stream(quartiles[1]).anyMatch(Double::isFinite);
    }

    void shade(Plot plot, Pen pen) {
        plot.band(x, quartiles[0], quartiles[2], pen, 0.12);
    }

    void trace(Plot plot, Pen pen) {
        plot.line(x, quartiles[1], pen);
    }

    private static double[] mean(List<Curves> curves, double p) {
        List<double[]> each = curves.stream().map(one -> one.quantile(p)).toList();
        return each.size() == 1
                ? each.get(0)
                : IntStream.range(0, each.get(0).length)
                        .mapToDouble(k -> StatUtils.geometricMean(each.stream()
                                .mapToDouble(values -> Math.max(Curves.FLOOR, values[k]))
                                .toArray()))
                        .toArray();
    }
}
