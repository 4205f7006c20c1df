package dev.inbounds.reports.internal.sections.validity;

import dev.inbounds.io.internal.results.RunKey;
import dev.inbounds.io.internal.results.RunRow;
import dev.inbounds.io.internal.text.Words;
import dev.inbounds.reports.internal.page.Cell;
import dev.inbounds.reports.internal.page.Grid;
import dev.inbounds.reports.internal.page.Section;
import dev.inbounds.reports.internal.sections.parts.Topic;
import dev.inbounds.reports.internal.study.Scenario;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The runs that failed, hung or never began, and why. */
public record FailedRuns(List<RunRow> failed, List<RunRow> skipped) implements Topic {
    public static final String SKIPPED = "skipped";

    private static final String TITLE = "Failures and skips";
    private static final int MOST_CAUSES = 3;
    private static final int LONGEST_CAUSE = 300;

    /** The runs may come in any order. */
    public static FailedRuns of(List<RunRow> runs) {
        return new FailedRuns(sorted(runs, RunRow::hasFailed), sorted(runs, RunRow::wasSkipped));
    }

    public boolean wasSkipped(String solver, Scenario scenario) {
        return skipped.stream()
                .map(RunRow::key)
                .anyMatch(key -> key.budget() == scenario.budget()
                        && key.solver().equals(solver)
                        && key.problem().equals(scenario.problem().problem()));
    }

    public Stream<String> skippedSolvers() {
        return skipped.stream().map(run -> run.key().solver());
    }

    /** The count of failures, then their commonest causes. */
    public List<String> warnings(int runsBegun) {
        if (failed.isEmpty()) {
            return List.of();
        }
        List<List<RunRow>> causes = groups(failed, FailedRuns::kind).stream()
                .sorted(Comparator.comparingInt(runs -> -runs.size()))
                .toList();
        String count = Words.count(failed.size()) + " of " + Words.count(runsBegun, "run") + " failed: "
                + places(failed) + ". Failed runs rank last in every statistic.";
        if (causes.size() == 1) {
            return List.of(count + " The cause: " + cause(failed));
        }
        List<String> lines = new ArrayList<>(List.of(count + " See “" + TITLE + "” for each."));
        causes.stream()
                .limit(MOST_CAUSES)
                .forEach(runs -> lines.add(
                        Words.count(runs.size(), "run") + " of " + names(runs, RunKey::solver) + ": " + cause(runs)));
        return lines;
    }

    @Override
    public boolean hasData() {
        return !failed.isEmpty() || !skipped.isEmpty();
    }

    @Override
    public List<String> findings() {
        return skipped.isEmpty() ? List.of() : List.of("Skipped, as they cannot run: " + places(skipped) + ".");
    }

    @Override
    public Section section() {
        List<Section> parts = new ArrayList<>();
        if (!failed.isEmpty()) {
            parts.add(part("failed", "Failed runs", "A run that threw or hung counts as an infinite gap.", failed));
        }
        if (!skipped.isEmpty()) {
            parts.add(part(
                    SKIPPED,
                    "Skipped runs",
                    "A pairing that cannot run is no failure. Its solver has no geometric mean over all problems.",
                    skipped));
        }
        return new Section("failures-and-skips", TITLE, "", List.of(), List.of(), parts);
    }

    private static Section part(String anchor, String title, String introduction, List<RunRow> all) {
        List<List<Cell>> rows = groups(all, run -> List.of(run.key().solver(), kind(run))).stream()
                .map(runs -> List.of(
                        Cell.of(runs.get(0).key().solver()),
                        Cell.of(names(runs, RunKey::problem)),
                        Cell.of(Words.count(runs.size())),
                        Cell.of(
                                Words.shorten(runs.get(0).message(), LONGEST_CAUSE),
                                coordinates(runs.get(0).key()))))
                .toList();
        Grid table = new Grid(
                Grid.headings("Solver", "Problems", "Runs", "Cause"),
                rows,
                "Causes that differ only in their numbers share a row, which quotes the first.",
                "runs.csv");
        return new Section(anchor, title, introduction, List.of(), List.of(table), List.of());
    }

    private static String coordinates(RunKey key) {
        return key.problem() + ", budget " + Words.count(key.budget()) + ", seed " + key.seed()
                + (key.backend().equals(RunKey.NO_BACKEND) ? "" : ", " + key.backend());
    }

    /** A message often names a point or a count, which differs from run to run. */
    private static String kind(RunRow run) {
        return Words.shorten(run.message(), LONGEST_CAUSE).replaceAll("-?\\d[-\\d.,eE ]*", "0");
    }

    private static String cause(List<RunRow> runs) {
        return "“" + Words.shorten(runs.get(0).message(), LONGEST_CAUSE) + "”";
    }

    private static String places(List<RunRow> all) {
        return Words.list(groups(all, run -> run.key().solver()).stream()
                .map(runs -> {
                    RunKey first = runs.get(0).key();
                    int problems = groups(runs, run -> run.key().problem()).size();
                    return first.solver() + " on " + (problems == 1 ? first.problem() : problems + " problems");
                })
                .toList());
    }

    private static String names(List<RunRow> runs, Function<RunKey, String> name) {
        return Words.list(runs.stream().map(RunRow::key).map(name).distinct().toList());
    }

    private static <K> List<List<RunRow>> groups(List<RunRow> runs, Function<RunRow, K> key) {
        return List.copyOf(runs.stream()
                .collect(Collectors.groupingBy(key, LinkedHashMap::new, Collectors.toList()))
                .values());
    }

    private static List<RunRow> sorted(List<RunRow> runs, Predicate<RunRow> test) {
        Comparator<RunKey> order = Comparator.comparing(RunKey::solver)
                .thenComparing(RunKey::problem)
                .thenComparingLong(RunKey::budget)
                .thenComparing(RunKey::backend)
                .thenComparingLong(RunKey::seed);
        return runs.stream()
                .filter(test)
                .sorted(Comparator.comparing(RunRow::key, order))
                .toList();
    }
}
