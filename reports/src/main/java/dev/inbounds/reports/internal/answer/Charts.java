package dev.inbounds.reports.internal.answer;

import dev.inbounds.io.internal.text.Words;
import dev.inbounds.reports.internal.chart.Axis;
import dev.inbounds.reports.internal.chart.Pen;
import dev.inbounds.reports.internal.chart.Plot;
import dev.inbounds.reports.internal.page.Figure;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;

/** Draws a run's progress and its slices. */
final class Charts {
    private static final Pen PEN = Pen.numbered(1).solid(1.8f);
    private static final Pen OUTSIDE = Pen.numbered(2).solid(1);
    private static final double BAND_OPACITY = 0.2;
    private static final double OUTSIDE_OPACITY = 0.13;
    private static final double MARGIN = 0.06;
    private static final int LONGEST_TITLE = 40;

    private Charts() {}

    static Figure progress(String question, String quantity, List<Reading> readings, String note) {
        // The first intervals can be so wide that they would flatten the rest.
        List<Reading> later = readings.subList(readings.size() / 3, readings.size());
        Axis x = Axis.logarithmic(
                "observations",
                Math.max(1, readings.get(0).at()),
                Math.max(1, readings.get(readings.size() - 1).at()));
        Plot plot = new Plot(x, vertical(quantity, readings, later));
        curve(plot, readings);
        plot.dots(column(readings, Reading::at), column(readings, Reading::value), PEN);
        return new Figure(question, plot.draw(), List.of(), note, "");
    }

    static Figure slice(Slice slice) {
        List<Reading> readings = slice.readings();
        Axis x = Axis.linear(
                Words.shorten(slice.variable(), LONGEST_TITLE),
                readings.get(0).at(),
                readings.get(readings.size() - 1).at());
        Axis y = vertical(
                "fitted mean",
                readings,
                readings.stream().filter(slice::isFeasible).toList());
        Plot plot = new Plot(x, y);
        for (Slice.Stretch stretch : slice.outside()) {
            plot.box(stretch.from(), stretch.to(), y.min(), y.max(), OUTSIDE, OUTSIDE_OPACITY);
            if (stretch.to() - stretch.from() > (x.max() - x.min()) / 5) {
                double nearTheTop = y.max() - MARGIN * (y.max() - y.min());
                plot.label((stretch.from() + stretch.to()) / 2, nearTheTop, "middle", "infeasible", false);
            }
        }
        curve(plot, readings);
        readings.stream()
                .filter(reading -> reading.at() == slice.answer())
                .forEach(answer -> plot.dots(new double[] {answer.at()}, new double[] {answer.value()}, Pen.INK));
        return new Figure("What if " + slice.variable() + " changes?", plot.draw(), List.of(), note(slice), "");
    }

    private static String note(Slice slice) {
        List<String> stretches = slice.outside().stream()
                .map(stretch -> "from " + Words.number(stretch.from(), 4) + " to " + Words.number(stretch.to(), 4))
                .toList();
        String feasibility = stretches.isEmpty() ? "Feasible throughout." : "Infeasible " + Words.list(stretches) + ".";
        return slice.followers().isEmpty()
                ? feasibility
                : feasibility + " Moving with it, to keep the equalities: " + Words.list(slice.followers()) + ".";
    }

    private static void curve(Plot plot, List<Reading> readings) {
        double[] at = column(readings, Reading::at);
        plot.band(at, column(readings, Reading::lower), column(readings, Reading::upper), PEN, BAND_OPACITY);
        plot.line(at, column(readings, Reading::value), PEN);
    }

    /** An axis that holds all the values, and the intervals of some. */
    private static Axis vertical(String title, List<Reading> all, List<Reading> withIntervals) {
        DoubleSummaryStatistics range = DoubleStream.concat(
                        all.stream().mapToDouble(Reading::value),
                        withIntervals.stream().flatMapToDouble(one -> DoubleStream.of(one.lower(), one.upper())))
                .filter(Double::isFinite)
                .summaryStatistics();
        // Ticks have six digits, so a narrower axis would repeat one label.
        double margin = Math.max(MARGIN * (range.getMax() - range.getMin()), 1e-4 * Math.abs(range.getMax()));
        return Axis.linear(title, range.getMin() - margin, range.getMax() + margin);
    }

    private static double[] column(List<Reading> readings, ToDoubleFunction<Reading> part) {
        return readings.stream().mapToDouble(part).toArray();
    }
}
