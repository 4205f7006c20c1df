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
    static final Pen PEN = Pen.numbered(1).solid(1.8f);
    static final Pen OUTSIDE = Pen.numbered(2).solid(1);
    private static final double BAND_OPACITY = 0.2;
    static final double OUTSIDE_OPACITY = 0.13;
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
        if (slice.scale().kind() != Slice.Kind.CONTINUOUS) {
            return slice.scale().kind() == Slice.Kind.LABELS ? LevelCharts.labels(slice) : LevelCharts.numbers(slice);
        }
        List<Reading> readings = slice.readings();
        double from = readings.get(0).at();
        double to = readings.get(readings.size() - 1).at();
        Axis x = slice.isLogarithmic()
                ? Axis.logarithmicBetween(title(slice), from, to)
                : Axis.linear(title(slice), from, to);
        Axis y = fittedMean(slice);
        Plot plot = new Plot(x, y);
        for (Slice.Stretch stretch : slice.outside()) {
            shade(plot, x, y, stretch);
        }
        curve(plot, readings);
        readings.stream()
                .filter(reading -> reading.at() == slice.answer())
                .forEach(answer -> plot.dots(new double[] {answer.at()}, new double[] {answer.value()}, Pen.INK));
        return figure(slice, plot);
    }

    static Figure figure(Slice slice, Plot plot) {
        return new Figure("What if " + slice.variable() + " changes?", plot.draw(), List.of(), note(slice), "");
    }

    static String title(Slice slice) {
        return Words.shorten(slice.variable(), LONGEST_TITLE) + (slice.isLogarithmic() ? " (log scale)" : "");
    }

    static Axis fittedMean(Slice slice) {
        return vertical(
                "fitted mean",
                slice.readings(),
                slice.readings().stream().filter(slice::isFeasible).toList());
    }

    static void shade(Plot plot, Axis x, Axis y, Slice.Stretch stretch) {
        plot.box(stretch.from(), stretch.to(), y.min(), y.max(), OUTSIDE, OUTSIDE_OPACITY);
        if (x.fraction(stretch.to()) - x.fraction(stretch.from()) > 0.2) {
            double nearTheTop = y.max() - MARGIN * (y.max() - y.min());
            plot.label(
                    between(x.logarithmic(), stretch.from(), stretch.to(), 0.5),
                    nearTheTop,
                    "middle",
                    "infeasible",
                    false);
        }
    }

    /** The value that is drawn this share of the way from one value to another. */
    static double between(boolean logarithmic, double from, double to, double share) {
        return logarithmic ? from * Math.pow(to / from, share) : from + (to - from) * share;
    }

    private static String note(Slice slice) {
        List<String> stretches = slice.outside().stream()
                .map(stretch -> describe(stretch, slice))
                .toList();
        String feasibility = stretches.isEmpty() ? "Feasible throughout." : "Infeasible " + Words.list(stretches) + ".";
        return slice.followers().isEmpty()
                ? feasibility
                : feasibility + " Moving with it, to keep the equalities: " + Words.list(slice.followers()) + ".";
    }

    private static String describe(Slice.Stretch stretch, Slice slice) {
        return stretch.from() == stretch.to()
                ? "at " + slice.text(stretch.from())
                : "from " + slice.text(stretch.from()) + " to " + slice.text(stretch.to());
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
