package dev.inbounds.reports.internal.sections.parts;

import dev.inbounds.io.internal.results.RunRow;
import dev.inbounds.io.internal.results.Timing;
import dev.inbounds.io.internal.text.Words;
import dev.inbounds.reports.internal.page.Cell;
import dev.inbounds.reports.internal.stats.Interval;
import dev.inbounds.reports.internal.study.BudgetSweep;
import dev.inbounds.reports.internal.study.Entry;
import dev.inbounds.reports.internal.study.NoGap;
import dev.inbounds.reports.internal.study.Replicate;
import java.util.List;
import java.util.function.DoubleFunction;

/** The ways a statistic is printed in more than one table. */
public final class Cells {
    private Cells() {}

    public static String gap(double gap) {
        return gap(gap, List.of());
    }

    /** A gap that sums up these entries, which tell why it is infinite if it is. */
    public static String gap(double gap, List<Entry> entries) {
        return gap == Double.POSITIVE_INFINITY
                ? NoGap.among(entries.stream()
                        .map(entry ->
                                entry.replicates().stream().map(Replicate::run).toList()))
                : Words.number(gap, 2);
    }

    public static Cell gap(Entry entry) {
        Cell cell = interval(entry.gap(), gap -> gap(gap, List.of(entry)));
        if (entry.infeasibleAnswers() > 0) {
            cell = cell.alerting(
                    entry.infeasibleAnswers() + " of " + entry.replicates().size() + " infeasible");
        }
        if (entry.hasNoisyConstraints()) {
            cell = cell.backedBy("infeasible answers", (double) entry.infeasibleAnswers());
        }
        if (entry.failures() > 0) {
            cell = cell.alerting(entry.failures() + " of " + entry.replicates().size() + " failed");
        }
        double outside = outside(List.of(entry));
        cell = cell.backedBy("failed runs", (double) entry.failures()).backedBy("share outside", outside);
        return outside > 0 ? cell.alerting(Words.percent(outside) + " outside") : cell;
    }

    /** The share of these entries' observations that fell outside the feasible set, or NaN if they took none. */
    public static double outside(List<Entry> entries) {
        double outside = 0;
        double all = 0;
        for (Entry entry : entries) {
            outside += (double) entry.total(RunRow.Counts::infeasibleObservations);
            all += (double) entry.total(RunRow.Counts::observations);
        }
        return outside / all;
    }

    public static Cell interval(Interval interval, DoubleFunction<String> format) {
        Cell cell =
                Cell.of(format.apply(interval.value()), ends(interval, format)).backedBy("", interval.value());
        return interval.hasEnds() ? cell.backedBy("low", interval.low()).backedBy("high", interval.high()) : cell;
    }

    public static String ends(Interval interval, DoubleFunction<String> format) {
        // "infeasible to infeasible" says nothing that the cell does not.
        boolean informs = interval.hasEnds() && interval.low() != Double.POSITIVE_INFINITY;
        return informs ? format.apply(interval.low()) + " to " + format.apply(interval.high()) : "";
    }

    public static Cell rate(BudgetSweep.Rate rate) {
        return rate.isKnown() ? interval(rate.slope(), Words::decimals) : Cell.of(Words.NONE, rate.whyNone());
    }

    public static String runTime(Entry entry) {
        return Double.isInfinite(entry.seconds()) ? "failed" : Words.duration(1e9 * entry.seconds());
    }

    public static Interval time(Timing timing) {
        return new Interval(timing.nanos(), timing.low(), timing.high());
    }

    public static String error(Timing timing) {
        return Double.isNaN(timing.error()) ? "" : "± " + Words.duration(timing.error());
    }

    public static String bytes(double bytes) {
        return Double.isNaN(bytes)
                ? Words.NONE
                : (bytes > 0 && bytes < 0.01 ? "< 0.01" : Words.number(bytes, 3)) + "\u00A0B";
    }
}
