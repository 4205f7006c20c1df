package dev.inbounds.reports.internal.sections.lp;

import dev.inbounds.io.internal.results.RunKey;
import dev.inbounds.io.internal.results.RunRow;
import dev.inbounds.io.internal.text.Words;
import dev.inbounds.reports.internal.page.Cell;
import dev.inbounds.reports.internal.page.Grid;
import dev.inbounds.reports.internal.page.Section;
import dev.inbounds.reports.internal.sections.parts.Cells;
import dev.inbounds.reports.internal.sections.parts.Palette;
import dev.inbounds.reports.internal.sections.parts.Topic;
import dev.inbounds.reports.internal.study.Entry;
import dev.inbounds.reports.internal.study.Scenario;
import dev.inbounds.reports.internal.study.Study;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.ToLongFunction;
import java.util.stream.Collectors;

/** What the backend does to a whole run: its failed LPs, and at the largest budget its time and final gap. */
record LpRuns(Study study, Palette backends) implements Topic {
    /** The entries of one solver on one problem, which differ by backend alone. The leading backend is first. */
    private record Pairing(Scenario scenario, List<Entry> entries) {
        String solver() {
            return entries.get(0).solver();
        }

        String problem() {
            return scenario.problem().problem();
        }

        boolean gapsDiffer() {
            return entries.stream()
                    .anyMatch(one -> entries.stream().anyMatch(other -> Scenario.clearlyBeats(one, other)));
        }

        boolean canTell() {
            return scenario.isScored() && entries.stream().allMatch(Entry::hasEnoughRuns);
        }

        double slowestOverFastest() {
            DoubleSummaryStatistics times = entries.stream()
                    .mapToDouble(Entry::seconds)
                    .filter(Double::isFinite)
                    .summaryStatistics();
            return times.getCount() < 2 ? Double.NaN : times.getMax() / times.getMin();
        }
    }

    @Override
    public boolean hasData() {
        return !pairings().isEmpty() || total(RunRow.Counts::lpFailures, entries(study)) > 0;
    }

    /** A sentence on the LPs that failed in runs of any budget, if any did. */
    static List<String> failures(Study study) {
        List<String> failing = new ArrayList<>();
        byBackend(study).forEach((backend, own) -> {
            long failed = total(RunRow.Counts::lpFailures, own);
            if (failed > 0) {
                failing.add(Words.count(failed) + " of " + Words.count(total(RunRow.Counts::lpSolves, own), "LP")
                        + " with " + backend);
            }
        });
        return failing.isEmpty()
                ? List.of()
                : List.of("Inside runs, the direction was missing or wrong for " + Words.list(failing) + ".");
    }

    /** The failures, or that there were none, if any LP was solved. */
    static List<String> outcome(Study study) {
        long solves = total(RunRow.Counts::lpSolves, entries(study));
        List<String> failures = failures(study);
        return solves == 0 || !failures.isEmpty()
                ? failures
                : List.of("Inside runs, none of " + Words.count(solves, "LP") + " failed.");
    }

    @Override
    public List<String> findings() {
        List<Pairing> all = pairings();
        List<String> sentences = new ArrayList<>();
        DoubleSummaryStatistics ratios = all.stream()
                .mapToDouble(Pairing::slowestOverFastest)
                .filter(Double::isFinite)
                .summaryStatistics();
        if (ratios.getCount() > 0) {
            String least = Words.number(ratios.getMin(), 2);
            String most = Words.number(ratios.getMax(), 2);
            sentences.add(
                    "At the largest budget, the median run takes " + (least.equals(most) ? most : least + " to " + most)
                            + " times as long on the slowest LP backend as on the fastest. Dearer observations would shrink that ratio.");
        }
        List<Pairing> told = all.stream().filter(Pairing::canTell).toList();
        List<String> differing = told.stream()
                .filter(Pairing::gapsDiffer)
                .map(pairing -> pairing.solver() + " on " + pairing.problem())
                .toList();
        if (!told.isEmpty()) {
            sentences.add(
                    differing.isEmpty()
                            ? "No backend's final gap is clearly better than another's"
                                    + (told.size() < all.size() ? ", where there are runs enough to tell." : ".")
                            : "The backend clearly changes the final gap of " + Words.list(differing) + ".");
        }
        return sentences.isEmpty() ? List.of() : List.of(String.join(" ", sentences));
    }

    @Override
    public Section section() {
        return new Section(
                "lp-runs",
                "Does it matter to a whole run?",
                "Every backend meets the same noise. Where an LP has several optimal directions, backends may choose different ones, and their runs then part.",
                List.of(),
                pairings().isEmpty() ? List.of(totals()) : List.of(totals(), gaps()),
                List.of());
    }

    private Grid totals() {
        List<List<Cell>> rows = new ArrayList<>();
        byBackend(study).forEach((backend, own) -> {
            long failed = total(RunRow.Counts::lpFailures, own);
            Cell failures = Cell.of(Words.count(failed));
            rows.add(List.of(
                    name(backend),
                    Cell.of(Words.count(total(RunRow.Counts::lpSolves, own))),
                    failed > 0 ? failures.alerting("failed") : failures));
        });
        return new Grid(
                Grid.headings("Backend", "LPs inside runs", "Failures"),
                rows,
                "Over all budgets. A failure is a solve that gave no direction, or a wrong one.",
                "runs.csv");
    }

    private Grid gaps() {
        List<List<Cell>> rows = pairings().stream()
                .flatMap(pairing -> pairing.entries().stream()
                        .map(entry -> List.of(
                                Cell.of(pairing.problem(), pairing.solver()),
                                name(entry.backend()),
                                Cells.gap(entry),
                                Cell.of(Cells.runTime(entry)))))
                .toList();
        return new Grid(
                Grid.headings("Problem and solver", "Backend", "Final gap", "Time per run"),
                rows,
                "Medians over the seeds, at the largest budget. Times come from a busy campaign, and are only a guide.",
                "runs.csv");
    }

    private Cell name(String backend) {
        return Cell.of(backend).keyed(backends.pen(backend));
    }

    private static List<Entry> entries(Study study) {
        return study.scenarios().stream()
                .flatMap(scenario -> scenario.entries().stream())
                .filter(entry -> !entry.backend().equals(RunKey.NO_BACKEND))
                .toList();
    }

    private static Map<String, List<Entry>> byBackend(Study study) {
        return entries(study).stream()
                .collect(Collectors.groupingBy(Entry::backend, TreeMap::new, Collectors.toList()));
    }

    private static long total(ToLongFunction<RunRow.Counts> count, List<Entry> entries) {
        return entries.stream().mapToLong(entry -> entry.total(count)).sum();
    }

    private List<Pairing> pairings() {
        return study.finals().stream()
                .flatMap(scenario -> scenario.leading().stream()
                        .map(leader -> new Pairing(
                                scenario,
                                scenario.entries().stream()
                                        .filter(entry -> entry.solver().equals(leader.solver())
                                                && !entry.backend().equals(RunKey.NO_BACKEND))
                                        .toList())))
                .filter(pairing -> pairing.entries().size() > 1)
                .toList();
    }
}
