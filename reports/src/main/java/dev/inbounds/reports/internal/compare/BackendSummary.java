package dev.inbounds.reports.internal.compare;

import dev.inbounds.io.internal.results.LpRow;
import dev.inbounds.io.internal.text.Words;
import dev.inbounds.reports.internal.stats.Quantiles;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;

/**
 * One backend's record on some LPs.
 *
 * @param rows its rows of lp.csv, at least one
 */
public record BackendSummary(String backend, List<LpRow> rows) {
    /** A record for each backend: the most exact answers first, and among equals the fastest. */
    public static List<BackendSummary> of(List<LpRow> rows) {
        return rows.stream()
                .collect(Collectors.groupingBy(LpRow::backend, TreeMap::new, Collectors.toList()))
                .entrySet()
                .stream()
                .map(entry -> new BackendSummary(entry.getKey(), entry.getValue()))
                .sorted(Comparator.comparing(BackendSummary::isSkipped)
                        .thenComparingLong(summary -> -summary.count(LpRow.EXACT))
                        .thenComparingDouble(BackendSummary::nanos))
                .toList();
    }

    /** A sentence on the stated optima that proved false, if any did. */
    public static Optional<String> contradictions(List<LpRow> rows) {
        List<String> names = rows.stream()
                .map(LpRow::instance)
                .filter(LpRow.Instance::isContradicted)
                .map(LpRow.Instance::name)
                .distinct()
                .toList();
        return names.isEmpty()
                ? Optional.empty()
                : Optional.of("The stated optimum of " + Words.list(names)
                        + " is contradicted by the dual certificate or by a returned direction, so the certified bound"
                        + " was used instead. Give the optimum with all its digits, or leave it out.");
    }

    public boolean isSkipped() {
        return count(LpRow.SKIPPED) == rows.size();
    }

    public boolean isAlwaysExact() {
        return count(LpRow.EXACT) == rows.size();
    }

    public long count(String verdict) {
        return rows.stream().filter(row -> row.is(verdict)).count();
    }

    /** The verdicts short of exact, such as "2 weak and 1 failed". */
    public String faults() {
        return Words.list(LpRow.JUDGED.stream()
                .filter(verdict -> !verdict.equals(LpRow.EXACT) && count(verdict) > 0)
                .map(verdict -> Words.count(count(verdict)) + " " + verdict)
                .toList());
    }

    /** The median time of the solves that gave an answer, or NaN if none did. */
    public double nanos() {
        return 1e9 * median(LpRow::seconds);
    }

    /** Their median allocation. */
    public double bytes() {
        return median(LpRow::bytes);
    }

    private double median(ToDoubleFunction<LpRow> measure) {
        return Quantiles.median(
                rows.stream().mapToDouble(measure).filter(Double::isFinite).toArray());
    }
}
