package dev.inbounds.reports.internal.study;

import dev.inbounds.io.internal.results.RateRow;
import dev.inbounds.io.internal.results.RunKey;
import dev.inbounds.io.internal.results.RunRow;
import dev.inbounds.reports.internal.stats.Interval;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Map;
import java.util.stream.Collectors;

/** The rows of rates.csv. */
public final class Rates {
    private Rates() {}

    /** One for each problem, solver and backend in runs.csv, even if all of its runs were skipped. */
    public static List<RateRow> of(Study study) {
        Map<List<String>, Ladder.Rate> rates = new LinkedHashMap<>();
        study.ladders()
                .forEach(ladder ->
                        rates.put(List.of(ladder.problem(), ladder.solver(), ladder.backend()), ladder.rate()));
        Map<List<String>, LongSummaryStatistics> budgets = study.runs().stream()
                .map(RunRow::key)
                .collect(Collectors.groupingBy(
                        key -> List.of(key.problem(), key.solver(), key.backend()),
                        LinkedHashMap::new,
                        Collectors.summarizingLong(RunKey::budget)));
        budgets.forEach((names, range) ->
                rates.putIfAbsent(names, new Ladder.Rate(range.getMin(), range.getMax(), Interval.UNKNOWN, "skipped")));
        return rates.entrySet().stream()
                .map(rate -> row(rate.getKey(), rate.getValue()))
                .toList();
    }

    private static RateRow row(List<String> names, Ladder.Rate rate) {
        return new RateRow(
                names.get(0),
                names.get(1),
                names.get(2),
                rate.fromBudget(),
                rate.toBudget(),
                rate.slope().value(),
                rate.slope().low(),
                rate.slope().high());
    }
}
