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
        Map<List<String>, BudgetSweep.Rate> rates = new LinkedHashMap<>();
        study.sweeps()
                .forEach(sweep -> rates.put(List.of(sweep.problem(), sweep.solver(), sweep.backend()), sweep.rate()));
        Map<List<String>, LongSummaryStatistics> budgets = study.runs().stream()
                .map(RunRow::key)
                .collect(Collectors.groupingBy(
                        key -> List.of(key.problem(), key.solver(), key.backend()),
                        LinkedHashMap::new,
                        Collectors.summarizingLong(RunKey::budget)));
        budgets.forEach((names, range) -> rates.putIfAbsent(
                names, new BudgetSweep.Rate(range.getMin(), range.getMax(), Interval.UNKNOWN, "skipped")));
        return rates.entrySet().stream()
                .map(rate -> row(rate.getKey(), rate.getValue()))
                .toList();
    }

    private static RateRow row(List<String> names, BudgetSweep.Rate rate) {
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
