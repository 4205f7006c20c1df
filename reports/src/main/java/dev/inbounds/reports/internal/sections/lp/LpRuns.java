package dev.inbounds.reports.internal.sections.lp;

import dev.inbounds.reports.internal.folder.RunKey;
import dev.inbounds.reports.internal.folder.RunRow;
import dev.inbounds.reports.internal.page.Cell;
import dev.inbounds.reports.internal.page.Grid;
import dev.inbounds.reports.internal.page.Section;
import dev.inbounds.reports.internal.sections.parts.Cells;
import dev.inbounds.reports.internal.sections.parts.Palette;
import dev.inbounds.reports.internal.sections.parts.Topic;
import dev.inbounds.reports.internal.study.Contest;
import dev.inbounds.reports.internal.study.Entry;
import dev.inbounds.reports.internal.study.Study;
import dev.inbounds.reports.internal.text.Words;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.Function;

/** What the backend does to a whole run: its time, and its final gap. */
record LpRuns(Study study, Palette backends) implements Topic {
    /** The entries of one solver on one problem, which differ by backend alone. The leading backend is first. */
    private record Pairing(Contest contest, List<Entry> entries) {
        String solver() {
            return entries.get(0).solver();
        }

        boolean gapsDiffer() {
            return entries.stream()
                    .anyMatch(one -> entries.stream().anyMatch(other -> Contest.clearlyBeats(one, other)));
        }

        boolean canTell() {
            return contest.isScored() && entries.stream().allMatch(Entry::hasEnoughRuns);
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
        return !pairings().isEmpty();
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
                    "A whole run takes " + (least.equals(most) ? most : least + " to " + most)
                            + " times as long on the slowest LP backend as on the fastest. Dearer observations would shrink that ratio.");
        }
        List<Pairing> told = all.stream().filter(Pairing::canTell).toList();
        List<String> differing = told.stream()
                .filter(Pairing::gapsDiffer)
                .map(pairing -> pairing.solver() + " on " + pairing.contest().title())
                .toList();
        if (!told.isEmpty()) {
            sentences.add(
                    differing.isEmpty()
                            ? "No backend's final gap is clearly better than another's."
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
                List.of(
                        table(
                                "Time per run",
                                LpRuns::time,
                                "Medians over the seeds, from a busy campaign: only a guide."),
                        table("Final gap", Cells::gap, "Medians, with 95% bootstrap intervals.")),
                List.of());
    }

    private Grid table(String title, Function<Entry, Cell> cell, String note) {
        List<Pairing> all = pairings();
        List<String> names = all.stream()
                .flatMap(pairing -> pairing.entries().stream())
                .map(Entry::backend)
                .distinct()
                .toList();
        List<Cell> header = new ArrayList<>(Grid.headings(title));
        names.forEach(name -> header.add(Cell.of(name).keyed(backends.pen(name))));
        List<List<Cell>> rows = new ArrayList<>();
        for (Pairing pairing : all) {
            List<Cell> row = new ArrayList<>(List.of(Cell.of(pairing.contest().title(), pairing.solver())));
            names.forEach(name -> row.add(pairing.entries().stream()
                    .filter(entry -> entry.backend().equals(name))
                    .findFirst()
                    .map(cell)
                    .orElse(Cell.of("not run"))));
            rows.add(row);
        }
        return new Grid(header, rows, note, "runs.csv");
    }

    private static Cell time(Entry entry) {
        long failures = entry.total(RunRow.Counts::lpFailures);
        Cell cell = Cell.of(Cells.runTime(entry));
        return failures == 0
                ? cell
                : cell.alerting(Words.count(failures) + " of " + Words.count(entry.total(RunRow.Counts::lpSolves), "LP")
                        + " failed");
    }

    private List<Pairing> pairings() {
        return study.contests().stream()
                .flatMap(contest -> contest.leading().stream()
                        .map(leader -> new Pairing(
                                contest,
                                contest.entries().stream()
                                        .filter(entry -> entry.solver().equals(leader.solver())
                                                && !entry.backend().equals(RunKey.NO_BACKEND))
                                        .toList())))
                .filter(pairing -> pairing.entries().size() > 1)
                .toList();
    }
}
