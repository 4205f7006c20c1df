package dev.inbounds.reports.internal.compare;

import dev.inbounds.io.internal.results.BadResultsException;
import dev.inbounds.io.internal.results.ResultFolder;
import dev.inbounds.io.internal.text.Words;
import dev.inbounds.reports.internal.stats.Tails;
import dev.inbounds.reports.internal.study.Comparison;
import dev.inbounds.reports.internal.study.Comparison.Side;
import dev.inbounds.reports.internal.study.Shift;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/**
 * All that changed between two result folders.
 *
 * @param blind how many of the tests of runs had too few runs to pass
 */
public record Changes(Part runs, int blind, Part verdicts, Part times) {
    /** The chance of any false finding. */
    public static final double LEVEL = Tails.LEVEL;

    /** Reads two result folders and compares them. */
    public static Changes between(Path old, Path now, double threshold, boolean timings) {
        return of(read(old), read(now), threshold, timings);
    }

    private static Side read(Path folder) {
        return new Side(folder.toString(), new ResultFolder(folder).read());
    }

    /** The threshold is the relative change that is too small to matter, such as 0.1. */
    public static Changes of(Side old, Side now, double threshold, boolean timings) {
        Part verdicts = Verdicts.compare(old, now);
        Part times = timings ? Times.compare(old, now, threshold) : Part.EMPTY;
        if (hasRuns(old) && hasRuns(now)) {
            Comparison comparison = Comparison.of(old, now, threshold);
            return new Changes(part(comparison), comparison.blind(), verdicts, times);
        }
        if (verdicts.compared() + times.compared() == 0) {
            throw new BadResultsException((hasRuns(old) ? now : old).name()
                    + " holds no runs, and the folders share no LP solve"
                    + (timings ? " and no JMH result with several forks" : "")
                    + ". Give two --out folders of the same bench, lp or benchmark command"
                    + (timings ? "." : ", or add --timings to compare JMH results."));
        }
        List<String> notes = Stream.of(old, now)
                .filter(Changes::hasRuns)
                .map(side -> "Only " + side.name() + " holds runs, so they are not compared.")
                .toList();
        return new Changes(new Part(0, List.of(), notes), 0, verdicts, times);
    }

    /** The ratio that the time of runs or of LP solves must be shown to exceed. */
    public static double timeMargin(double threshold) {
        return Math.max(1 + threshold, Times.BETWEEN_JVMS);
    }

    /** The regressions, and then the improvements. */
    public List<Finding> findings() {
        return Stream.of(runs, verdicts, times)
                .flatMap(part -> part.findings().stream())
                .sorted(Comparator.comparing(finding -> !finding.worse()))
                .toList();
    }

    public List<String> notes() {
        return Stream.of(runs, verdicts, times)
                .flatMap(part -> part.notes().stream())
                .toList();
    }

    public boolean regressed() {
        return findings().stream().anyMatch(Finding::worse);
    }

    private static boolean hasRuns(Side side) {
        return side.results().runs().stream().anyMatch(run -> !run.wasSkipped());
    }

    private static Part part(Comparison comparison) {
        List<Finding> findings = new ArrayList<>();
        comparison.regressions().forEach(change -> findings.add(finding(true, change)));
        comparison.improvements().forEach(change -> findings.add(finding(false, change)));
        List<String> notes = new ArrayList<>(comparison.notes());
        if (comparison.blind() > 0) {
            notes.add(comparison.blind() + " of " + Words.count(comparison.tests(), "test")
                    + " had too few runs to show a change on their own. Run both campaigns with --seeds "
                    + comparison.seedsNeeded() + " or more.");
        }
        return new Part(comparison.tests(), findings, notes);
    }

    private static Finding finding(boolean worse, Comparison.Change change) {
        Shift shift = change.shift();
        return new Finding(
                worse,
                shift.solver(),
                shift.place(),
                shift.measure(),
                shift.before(),
                shift.after(),
                shift.ratio(),
                change.p());
    }
}
