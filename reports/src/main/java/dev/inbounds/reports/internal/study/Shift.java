package dev.inbounds.reports.internal.study;

import dev.inbounds.io.internal.results.RunRow;
import dev.inbounds.reports.internal.stats.Samples;
import dev.inbounds.reports.internal.stats.Tails;
import dev.inbounds.reports.internal.text.Words;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;

/**
 * One measure of one solver in an old and a new campaign, on one problem or on all together. Larger is worse.
 *
 * @param ratio the new value over the old
 * @param leastP the least p-value that so few runs could give
 */
public record Shift(
        String solver,
        String place,
        String measure,
        String before,
        String after,
        double ratio,
        Tails tails,
        double leastP) {
    /** A failed median enters a ratio as this, so that failing on both sides is no change. */
    private static final double WORST_GAP = 1e12;

    /** Failures and infeasible answers have tests of their own, since a minority of them hardly moves the median. */
    static Stream<Shift> of(String solver, String place, List<Matchup> matchups) {
        return Stream.of(
                        gap(
                                solver,
                                place,
                                matchups.stream().filter(Matchup::isScored).toList()),
                        events(solver, place, "failed runs", matchups, RunRow::hasFailed),
                        events(solver, place, "infeasible answers", matchups, RunRow::violates),
                        events(
                                solver,
                                place,
                                "runs outside",
                                matchups,
                                run -> run.counts().infeasibleObservations() > 0),
                        lpFailures(solver, place, matchups))
                .flatMap(Optional::stream);
    }

    private static Optional<Shift> gap(String solver, String place, List<Matchup> matchups) {
        if (matchups.isEmpty()) {
            return Optional.empty();
        }
        List<Samples> strata = matchups.stream().map(Matchup::gaps).toList();
        return Optional.of(new Shift(
                solver,
                place,
                "median gap",
                text(mean(matchups, Matchup::medianBefore), matchups, Matchup::before),
                text(mean(matchups, Matchup::medianAfter), matchups, Matchup::after),
                mean(matchups, two -> Math.min(WORST_GAP, two.medianAfter()) / Math.min(WORST_GAP, two.medianBefore())),
                Tails.ofRanks(strata),
                Samples.leastP(strata)));
    }

    /** An event that befell no run, or all, cannot differ between the sides, and would only weaken the other tests. */
    private static Optional<Shift> events(
            String solver, String place, String measure, List<Matchup> matchups, Predicate<RunRow> event) {
        List<Tails.Events> strata =
                matchups.stream().map(two -> two.events(event)).toList();
        if (strata.stream().allMatch(two -> (two.first() + two.second()) % (two.firstRuns() + two.secondRuns()) == 0)) {
            return Optional.empty();
        }
        int before = sum(strata, Tails.Events::second);
        int beforeRuns = sum(strata, Tails.Events::secondRuns);
        int after = sum(strata, Tails.Events::first);
        int afterRuns = sum(strata, Tails.Events::firstRuns);
        return Optional.of(new Shift(
                solver,
                place,
                measure,
                before + " of " + beforeRuns,
                after + " of " + afterRuns,
                ((double) after / afterRuns) / ((double) before / beforeRuns),
                Tails.ofEvents(strata),
                Samples.leastP(matchups.stream().map(Matchup::gaps).toList())));
    }

    /** The failures within a run depend on each other, so runs are ranked by their share, and LPs are not counted as trials. */
    private static Optional<Shift> lpFailures(String solver, String place, List<Matchup> matchups) {
        LpTotals before = LpTotals.of(matchups, Matchup::before);
        LpTotals after = LpTotals.of(matchups, Matchup::after);
        if (before.failures() + after.failures() == 0) {
            return Optional.empty();
        }
        List<Samples> strata = matchups.stream().map(Matchup::lpFailures).toList();
        return Optional.of(new Shift(
                solver,
                place,
                "LP failures",
                before.text(),
                after.text(),
                after.share() / before.share(),
                Tails.ofRanks(strata),
                Samples.leastP(strata)));
    }

    private record LpTotals(long failures, long solves) {
        static LpTotals of(List<Matchup> matchups, Function<Matchup, List<RunRow>> side) {
            List<RunRow.Counts> counts = matchups.stream()
                    .map(side)
                    .flatMap(List::stream)
                    .map(RunRow::counts)
                    .toList();
            return new LpTotals(
                    counts.stream().mapToLong(RunRow.Counts::lpFailures).sum(),
                    counts.stream().mapToLong(RunRow.Counts::lpSolves).sum());
        }

        double share() {
            return (double) failures / Math.max(1, solves);
        }

        String text() {
            return Words.count(failures) + " of " + Words.count(solves);
        }
    }

    private static int sum(List<Tails.Events> strata, ToIntFunction<Tails.Events> count) {
        return strata.stream().mapToInt(count).sum();
    }

    private static double mean(List<Matchup> matchups, ToDoubleFunction<Matchup> value) {
        return StatUtils.geometricMean(matchups.stream().mapToDouble(value).toArray());
    }

    private static String text(double gap, List<Matchup> matchups, Function<Matchup, List<RunRow>> side) {
        return Double.isInfinite(gap) ? NoGap.among(matchups.stream().map(side)) : Words.number(gap, 2);
    }
}
