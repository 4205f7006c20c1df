package dev.inbounds.reports.internal.sections.problems;

import dev.inbounds.io.internal.text.Words;
import dev.inbounds.reports.internal.chart.Axis;
import dev.inbounds.reports.internal.chart.Pen;
import dev.inbounds.reports.internal.chart.Plot;
import dev.inbounds.reports.internal.page.Figure;
import dev.inbounds.reports.internal.sections.parts.Palette;
import dev.inbounds.reports.internal.stats.Curves;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.DoubleStream;

/**
 * Medians and quartiles on log-log axes: a plot for each family of solvers, all on one scale.
 *
 * @param withSlope whether a line of slope −1 is drawn for reference
 */
record BandChart(String question, Axis x, String measure, boolean withSlope, String note, String data) {
    /** A diverging run must not squeeze the rest into a corner. */
    private static final double CEILING = 1e12;

    List<Figure> figures(List<Band> bands, Palette palette) {
        List<Band> all = bands.stream().filter(Band::isDrawable).toList();
        if (all.isEmpty()) {
            return List.of();
        }
        Axis y = vertical(all);
        List<Figure> figures = new ArrayList<>();
        for (Palette.Facet facet : palette.facets(all.stream().map(Band::solver).toList())) {
            List<Band> shown = facet.solvers().stream()
                    .flatMap(solver -> all.stream().filter(band -> band.solver().equals(solver)))
                    .toList();
            Plot plot = new Plot(x, y);
            if (withSlope) {
                slope(plot, y);
            }
            shown.forEach(band -> band.shade(plot, palette.pen(band.solver())));
            shown.forEach(band -> band.trace(plot, palette.pen(band.solver())));
            List<Figure.Key> legend = shown.stream()
                    .map(band -> new Figure.Key(band.label(), palette.pen(band.solver())))
                    .toList();
            figures.add(new Figure(facet.caption(question), plot.draw(), legend, note + edges(all), data));
        }
        return figures;
    }

    private Axis vertical(List<Band> all) {
        DoubleSummaryStatistics range = values(all)
                .filter(Double::isFinite)
                .map(value -> Math.max(Curves.FLOOR, Math.min(CEILING, value)))
                .summaryStatistics();
        // Infinite gaps lie on the top edge, which must not read as a gap that is better than the start's.
        boolean needsRoom = values(all).anyMatch(value -> value > CEILING);
        return Axis.logarithmic(measure, range.getMin(), needsRoom ? 2 * Math.max(1, range.getMax()) : range.getMax());
    }

    /** In the bottom left corner, which falling curves leave empty. An end off the scale would bend it. */
    private void slope(Plot plot, Axis y) {
        double from = x.min() * Math.pow(x.max() / x.min(), 0.04);
        double span = Math.min(Math.pow(x.max() / x.min(), 0.35), Math.pow(y.max() / y.min(), 0.25));
        double top = y.min() * span * Math.pow(y.max() / y.min(), 0.04);
        plot.line(new double[] {from, from * span}, new double[] {top, top / span}, Pen.GREY);
        plot.label(from * span * 1.05, top / span / Math.pow(y.max() / y.min(), 0.015), "start", "slope −1", false);
    }

    private static String edges(List<Band> all) {
        return (values(all).anyMatch(value -> value < Curves.FLOOR)
                        ? " Values under " + Words.powerOfTen(-8) + " lie on the bottom edge."
                        : "")
                + (values(all).anyMatch(value -> value > CEILING)
                        ? " Failed runs and infeasible answers push a band to the top edge."
                        : "");
    }

    private static DoubleStream values(List<Band> all) {
        return all.stream().flatMapToDouble(Band::values);
    }
}
