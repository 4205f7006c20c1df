package dev.inbounds.reports.internal.answer;

import dev.inbounds.io.internal.text.Words;
import dev.inbounds.reports.internal.chart.Axis;
import dev.inbounds.reports.internal.chart.Pen;
import dev.inbounds.reports.internal.chart.Plot;
import dev.inbounds.reports.internal.page.Figure;
import java.util.ArrayList;
import java.util.List;

/** Draws the slice of a variable with levels or labels: points with intervals, and no line, as nothing lies between. */
final class LevelCharts {
    private static final int LEAST_ROW_HEIGHT = 34;
    private static final int LONGEST_LABEL = 36;

    /** The share of an axis that one character of a tick's label takes up. */
    private static final double CHARACTER = 0.024;

    private LevelCharts() {}

    static Figure numbers(Slice slice) {
        List<Reading> readings = slice.readings();
        Axis x = levels(slice);
        Axis y = Charts.fittedMean(slice);
        Plot plot = new Plot(x, y);
        List<Double> places = readings.stream().map(Reading::at).toList();
        for (Slice.Stretch stretch : slice.outside()) {
            int first = places.indexOf(stretch.from());
            int last = places.indexOf(stretch.to());
            Charts.shade(
                    plot,
                    x,
                    y,
                    new Slice.Stretch(
                            first == 0
                                    ? x.min()
                                    : Charts.between(x.logarithmic(), places.get(first - 1), stretch.from(), 0.5),
                            last == places.size() - 1
                                    ? x.max()
                                    : Charts.between(x.logarithmic(), stretch.to(), places.get(last + 1), 0.5)));
        }
        for (Reading reading : readings) {
            if (hasInterval(reading)) {
                plot.line(
                        new double[] {reading.at(), reading.at()},
                        new double[] {reading.lower(), reading.upper()},
                        pen(slice, reading));
            }
            plot.dots(new double[] {reading.at()}, new double[] {reading.value()}, pen(slice, reading));
        }
        return Charts.figure(slice, plot);
    }

    /** A row for each label, so that long names and many of them fit a narrow screen. */
    static Figure labels(Slice slice) {
        List<Reading> readings = slice.readings();
        int rows = readings.size();
        Axis x = Charts.fittedMean(slice);
        Plot plot = new Plot(
                x,
                new Axis(Charts.title(slice), 0, rows, false, List.of()),
                Math.max(Plot.HEIGHT, LEAST_ROW_HEIGHT * rows));
        for (int i = 0; i < rows; i++) {
            Reading reading = readings.get(i);
            double top = rows - i;
            double at = top - 0.72;
            if (!slice.isFeasible(reading)) {
                plot.box(x.min(), x.max(), top - 1, top, Charts.OUTSIDE, Charts.OUTSIDE_OPACITY);
                plot.label(x.max(), top - 0.45, "end", "infeasible", false);
            }
            String label = Words.shorten(slice.text(reading.at()), LONGEST_LABEL);
            plot.label(x.min(), top - 0.45, "start", label, reading.at() == slice.answer());
            plot.line(new double[] {x.min(), x.max()}, new double[] {at, at}, Pen.FAINT);
            if (hasInterval(reading)) {
                plot.line(new double[] {reading.lower(), reading.upper()}, new double[] {at, at}, pen(slice, reading));
            }
            plot.dots(new double[] {reading.value()}, new double[] {at}, pen(slice, reading));
        }
        return Charts.figure(slice, plot);
    }

    /** An axis whose ticks are levels, as many as there is room for. */
    private static Axis levels(Slice slice) {
        List<Reading> readings = slice.readings();
        double from = readings.get(0).at();
        double to = readings.get(readings.size() - 1).at();
        double margin = Math.max(0.03, 0.5 / readings.size());
        boolean log = slice.isLogarithmic();
        Axis bare = new Axis(
                Charts.title(slice),
                Charts.between(log, from, to, -margin),
                Charts.between(log, from, to, 1 + margin),
                log,
                List.of());
        int longest = readings.stream()
                .mapToInt(reading -> slice.text(reading.at()).length())
                .max()
                .orElse(1);
        List<Axis.Tick> ticks = new ArrayList<>();
        double free = 0;
        for (Reading reading : readings) {
            if (bare.fraction(reading.at()) >= free) {
                ticks.add(new Axis.Tick(reading.at(), slice.text(reading.at())));
                free = bare.fraction(reading.at()) + CHARACTER * (longest + 2);
            }
        }
        return new Axis(bare.title(), bare.min(), bare.max(), log, ticks);
    }

    private static boolean hasInterval(Reading reading) {
        return Double.isFinite(reading.upper() - reading.lower());
    }

    private static Pen pen(Slice slice, Reading reading) {
        return reading.at() == slice.answer() ? Pen.INK : Charts.PEN;
    }
}
