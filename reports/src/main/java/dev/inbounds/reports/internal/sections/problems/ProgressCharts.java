package dev.inbounds.reports.internal.sections.problems;

import dev.inbounds.reports.internal.chart.Axis;
import dev.inbounds.reports.internal.chart.Pen;
import dev.inbounds.reports.internal.chart.Plot;
import dev.inbounds.reports.internal.folder.ProgressRow;
import dev.inbounds.reports.internal.page.Figure;
import dev.inbounds.reports.internal.sections.parts.Cells;
import dev.inbounds.reports.internal.sections.parts.Palette;
import dev.inbounds.reports.internal.stats.Curves;
import dev.inbounds.reports.internal.stats.Interval;
import dev.inbounds.reports.internal.study.Checkpoints;
import dev.inbounds.reports.internal.study.Contest;
import dev.inbounds.reports.internal.study.Entry;
import dev.inbounds.reports.internal.text.Words;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/** A measure against observations on log-log axes: each solver's median and quartiles. */
final class ProgressCharts {
    private static final String BANDS = "Lines are medians; bands hold the middle half of the runs.";

    private static final String LIMIT =
            "The grey line has the slope of −1, the long-run limit on a noisy quadratic; its height means nothing.";

    /** A diverging run must not squeeze the rest into a corner. */
    private static final double CEILING = 1e12;

    private record Series(Entry entry, Pen pen, Curves curves) {
        double[] x() {
            return curves.observations();
        }

        double[] low() {
            return curves.quantile(0.25);
        }

        double[] median() {
            return curves.quantile(0.5);
        }

        double[] high() {
            return curves.quantile(0.75);
        }
    }

    private ProgressCharts() {}

    static Optional<Figure> convergence(Contest contest, Palette palette) {
        List<Series> all = series(contest, palette, ProgressRow::gapIfFeasible);
        List<Figure.Key> legend = all.stream()
                .map(series -> new Figure.Key(
                        series.entry().solver() + rate(series.entry().rate()), series.pen()))
                .toList();
        return figure("How fast does the gap close?", "gap", all, legend, BANDS + " " + LIMIT, true);
    }

    static Optional<Figure> violation(Contest contest, Palette palette) {
        List<Series> all = series(contest, palette, ProgressRow::violation);
        List<Figure.Key> legend =
                all.stream().map(series -> palette.key(series.entry().solver())).toList();
        return figure(
                "Is the answer truly feasible?",
                "violation",
                all,
                legend,
                "A feasible answer has a violation of 0. " + BANDS,
                false);
    }

    static Optional<Figure> stationarity(Contest contest, Palette palette) {
        List<Series> all = series(contest, palette, row -> -row.stationarity());
        List<Figure.Key> legend =
                all.stream().map(series -> palette.key(series.entry().solver())).toList();
        return figure(
                "Is the answer becoming stationary?",
                "−u(x)",
                all,
                legend,
                "Kushner's u(x) is 0 where no feasible direction descends. " + BANDS,
                false);
    }

    /** Drawn across the bottom left corner, which falling curves leave empty. Ends off the scale would bend it. */
    private static void limit(Plot plot, Axis x, Axis y) {
        double span = Math.pow(Math.min(x.max() / x.min(), y.max() / y.min()), 0.6);
        plot.line(new double[] {x.min(), x.min() * span}, new double[] {y.min() * span, y.min()}, Pen.GREY);
        plot.label(x.min() * Math.pow(span, 0.55), y.min() * Math.sqrt(span), "start", "slope −1", false);
    }

    private static String rate(Interval rate) {
        if (Double.isNaN(rate.value())) {
            return "";
        }
        return ": rate " + Words.decimals(rate.value())
                + (rate.hasEnds() ? " (" + Cells.ends(rate, Words::decimals) + ")" : "");
    }

    private static List<Series> series(Contest contest, Palette palette, ToDoubleFunction<ProgressRow> measure) {
        return contest.leading().stream()
                .map(entry ->
                        new Series(entry, palette.pen(entry.solver()), Checkpoints.align(entry.replicates(), measure)))
                .filter(series -> Arrays.stream(series.median()).anyMatch(Double::isFinite))
                .toList();
    }

    private static Optional<Figure> figure(
            String question,
            String measure,
            List<Series> all,
            List<Figure.Key> legend,
            String note,
            boolean withLimit) {
        if (all.isEmpty()) {
            return Optional.empty();
        }
        DoubleSummaryStatistics xs = all.stream()
                .flatMapToDouble(series -> Arrays.stream(series.x()))
                .summaryStatistics();
        double[] ys = all.stream()
                .flatMap(series -> Stream.of(series.low(), series.median(), series.high()))
                .flatMapToDouble(Arrays::stream)
                .toArray();
        DoubleSummaryStatistics range = Arrays.stream(ys)
                .filter(Double::isFinite)
                .map(value -> Math.max(Curves.FLOOR, Math.min(CEILING, value)))
                .summaryStatistics();
        // Decades in which no answer has moved yet would be empty.
        double from = all.stream()
                .filter(series -> series.curves().firstMove() > 0)
                .mapToDouble(series -> series.x()[series.curves().firstMove() - 1])
                .min()
                .orElse(xs.getMin());
        Axis x = Axis.logarithmic("observations", from, xs.getMax());
        boolean noisy = all.stream().anyMatch(series -> series.entry().hasNoisyConstraints());
        // Infeasible answers lie on the top edge, which must not read as a gap that is better than the start's.
        boolean needsRoom = noisy && Arrays.stream(ys).anyMatch(value -> value > CEILING);
        Axis y =
                Axis.logarithmic(measure, range.getMin(), needsRoom ? 2 * Math.max(1, range.getMax()) : range.getMax());
        Plot plot = new Plot(x, y);
        if (withLimit) {
            limit(plot, x, y);
        }
        double opacity = all.size() > 4 ? 0.07 : 0.14;
        all.forEach(series -> plot.band(series.x(), series.low(), series.high(), series.pen(), opacity));
        for (Series series : all) {
            plot.line(series.x(), series.median(), series.pen());
            if (series.x().length == 1) {
                plot.dots(series.x(), series.median(), series.pen());
            }
        }
        String edges = (Arrays.stream(ys).anyMatch(value -> value < Curves.FLOOR)
                        ? " Values under " + Words.powerOfTen(-8) + " lie on the bottom edge."
                        : "")
                + (Arrays.stream(ys).anyMatch(value -> value > CEILING)
                        ? " Failed runs" + (noisy ? " and infeasible answers" : "") + " push a band to the top edge."
                        : "");
        return Optional.of(new Figure(question, plot.draw(), legend, note + edges, "progress.csv"));
    }
}
