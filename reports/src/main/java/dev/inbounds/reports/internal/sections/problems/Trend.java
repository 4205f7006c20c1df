package dev.inbounds.reports.internal.sections.problems;

import dev.inbounds.io.internal.text.Words;
import dev.inbounds.reports.internal.chart.Axis;
import dev.inbounds.reports.internal.page.Figure;
import dev.inbounds.reports.internal.sections.parts.Cells;
import dev.inbounds.reports.internal.sections.parts.Palette;
import dev.inbounds.reports.internal.stats.Interval;
import dev.inbounds.reports.internal.stats.Slope;
import dev.inbounds.reports.internal.study.BudgetSweep;
import dev.inbounds.reports.internal.study.Entry;
import java.util.Arrays;
import java.util.List;

/** One solver's sweeps on one or more problems, all over the same budgets. */
record Trend(List<BudgetSweep> sweeps, Interval rate) {
    /** Over equal budgets, one line fitted to all the medians has the mean of the problems' slopes. */
    static Trend of(List<BudgetSweep> sweeps) {
        if (sweeps.size() == 1) {
            return new Trend(sweeps, sweeps.get(0).rate().slope());
        }
        List<Entry> entries =
                sweeps.stream().flatMap(sweep -> sweep.entries().stream()).toList();
        return new Trend(
                sweeps,
                Slope.ofMedians(
                        entries.stream().mapToDouble(Entry::budget).toArray(),
                        entries.stream().map(Entry::gaps).toArray(double[][]::new)));
    }

    /** The chart of final gap against budget. Empty if no solver ran at two budgets. */
    static List<Figure> chart(String question, List<Trend> trends, Palette palette) {
        double[] budgets = trends.stream()
                .flatMapToDouble(trend -> Arrays.stream(trend.sweeps.get(0).budgets()))
                .distinct()
                .sorted()
                .toArray();
        if (budgets.length < 2) {
            return List.of();
        }
        int problems = trends.get(0).sweeps.size();
        BandChart chart = new BandChart(
                question,
                Axis.logarithmicAt("budget, in observations", budgets),
                "median final gap" + (problems > 1 ? ", geometric mean of " + problems + " problems" : ""),
                true,
                "Each point is from separate runs. Bands join the quartiles over the seeds"
                        + (problems > 1 ? ", averaged like the medians" : "")
                        + ". Legends give the fitted rate and its bootstrap interval. The grey line shows a slope;"
                        + " its height means nothing.",
                "rates.csv");
        return chart.figures(trends.stream().map(Trend::band).toList(), palette);
    }

    String solver() {
        return sweeps.get(0).solver();
    }

    /** Such as "−0.52 (−0.61 to −0.40)". */
    String printedRate() {
        String ends = Cells.ends(rate, Words::decimals);
        return Words.decimals(rate.value()) + (ends.isEmpty() ? "" : " (" + ends + ")");
    }

    private Band band() {
        BudgetSweep.Rate first = sweeps.get(0).rate();
        return new Band(
                solver(),
                solver() + (first.isKnown() ? ": " + printedRate() : ": no rate (" + first.whyNone() + ")"),
                sweeps.stream().map(BudgetSweep::gaps).toList());
    }
}
