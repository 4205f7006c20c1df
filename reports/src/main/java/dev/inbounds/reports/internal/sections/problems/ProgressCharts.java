package dev.inbounds.reports.internal.sections.problems;

import dev.inbounds.io.internal.results.ProgressRow;
import dev.inbounds.io.internal.text.Words;
import dev.inbounds.reports.internal.chart.Axis;
import dev.inbounds.reports.internal.page.Figure;
import dev.inbounds.reports.internal.sections.parts.Palette;
import dev.inbounds.reports.internal.stats.Curves;
import dev.inbounds.reports.internal.study.Checkpoints;
import dev.inbounds.reports.internal.study.Entry;
import dev.inbounds.reports.internal.study.Scenario;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/** Measures at the checkpoints within the runs of one budget. */
final class ProgressCharts {
    private static final String BANDS = "Lines are medians; bands hold the middle half of the runs.";

    private ProgressCharts() {}

    static List<Figure> of(Scenario scenario, Palette palette) {
        return Stream.of(
                        figures(
                                scenario,
                                palette,
                                "How does the gap move within a run?",
                                "gap so far",
                                ProgressRow::gapIfFeasible,
                                ""),
                        figures(
                                scenario,
                                palette,
                                "Is the answer truly feasible?",
                                "violation",
                                ProgressRow::violation,
                                "A feasible answer has a violation of 0. "),
                        figures(
                                scenario,
                                palette,
                                "Is the answer becoming stationary?",
                                "−u(x)",
                                row -> -row.stationarity(),
                                "Kushner's u(x) is 0 where no feasible direction descends. "))
                .flatMap(List::stream)
                .toList();
    }

    private static List<Figure> figures(
            Scenario scenario,
            Palette palette,
            String question,
            String name,
            ToDoubleFunction<ProgressRow> measure,
            String note) {
        List<Band> bands = new ArrayList<>();
        double from = Double.POSITIVE_INFINITY;
        double earliest = (double) scenario.budget();
        for (Entry entry : scenario.leading()) {
            Curves curves = Checkpoints.align(entry.replicates(), measure);
            Band band = new Band(entry.solver(), entry.solver(), List.of(curves));
            if (band.isDrawable()) {
                bands.add(band);
                earliest = Math.min(earliest, curves.observations()[0]);
                // Decades in which no answer has moved yet would be empty.
                if (curves.firstMove() > 0) {
                    from = Math.min(from, curves.observations()[curves.firstMove() - 1]);
                }
            }
        }
        Axis x = Axis.logarithmic(
                "observations so far, of " + Words.count(scenario.budget()),
                Double.isFinite(from) ? from : earliest,
                (double) scenario.budget());
        return new BandChart(question, x, name, false, note + BANDS, "progress.csv").figures(bands, palette);
    }
}
