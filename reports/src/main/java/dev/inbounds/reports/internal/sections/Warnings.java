package dev.inbounds.reports.internal.sections;

import dev.inbounds.reports.internal.folder.Manifest;
import dev.inbounds.reports.internal.folder.RunKey;
import dev.inbounds.reports.internal.folder.RunRow;
import dev.inbounds.reports.internal.stats.Bootstrap;
import dev.inbounds.reports.internal.study.Contest;
import dev.inbounds.reports.internal.study.Entry;
import dev.inbounds.reports.internal.study.Replicate;
import dev.inbounds.reports.internal.study.Study;
import dev.inbounds.reports.internal.text.Words;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToLongFunction;

/** What a reader must know before trusting a campaign's figures, worst first. */
final class Warnings {
    /** A gap below this is more than the rounding of a reference optimum. */
    private static final double BEYOND_OPTIMUM = -1e-4;

    private final Study study;
    private final List<String> found = new ArrayList<>();

    private Warnings(Study study) {
        this.study = study;
    }

    static List<String> of(Manifest manifest, Study study) {
        Warnings warnings = new Warnings(study);
        warnings.failures();
        warnings.completeness(manifest);
        warnings.counted(
                RunRow.Counts::infeasibleObservations,
                "observation",
                " fell outside the feasible set, by ",
                RunKey::solver);
        warnings.counted(
                RunRow.Counts::lpFailures, "LP solve", " failed or gave a wrong direction, with ", RunKey::backend);
        warnings.validity();
        return warnings.found;
    }

    private void failures() {
        List<RunRow> failed = runs(RunRow::hasFailed);
        if (!failed.isEmpty()) {
            RunKey first = failed.get(0).key();
            found.add(Words.count(failed.size()) + " of "
                    + Words.count(study.runs().size(), "run") + " failed: " + places(failed)
                    + ". Failed runs rank last in every statistic. The first (backend " + first.backend() + ", seed "
                    + first.seed() + ") says: “"
                    + Words.shorten(failed.get(0).message(), 300) + "”");
        }
    }

    private void completeness(Manifest manifest) {
        Manifest.Campaign plan = manifest.campaign();
        if (plan != null && plan.runs() != study.runs().size()) {
            found.add("The campaign planned " + Words.count(plan.runs(), "run") + ", but runs.csv holds "
                    + Words.count(study.runs().size())
                    + ". It was cut short or altered, and the figures may be biased.");
        }
    }

    private void counted(
            ToLongFunction<RunRow.Counts> count, String noun, String what, Function<RunKey, String> culprit) {
        List<RunRow> runs = runs(run -> count.applyAsLong(run.counts()) > 0);
        if (!runs.isEmpty()) {
            found.add(Words.count(
                            runs.stream().map(RunRow::counts).mapToLong(count).sum(), noun) + what
                    + Words.list(runs.stream()
                            .map(RunRow::key)
                            .map(culprit)
                            .distinct()
                            .toList()) + ".");
        }
    }

    private void validity() {
        problems(
                contest -> anyRun(contest, run -> run.gap() < BEYOND_OPTIMUM),
                "A run beat the stated optimum of ",
                ", so that optimum is wrong or the answer is infeasible.");
        problems(
                Contest::standIn,
                "No optimum is known for ",
                ". The best value in this campaign stands in, so the gaps there only compare these runs with each other.");
        problems(
                contest -> anyRun(contest, run -> Double.isNaN(run.gap())),
                "Runs on ",
                " have no gap, for want of an exact mean or an optimum, and cannot be ranked.");
        problems(
                contest -> anyRun(
                        contest,
                        run -> Double.isFinite(run.run().gap())
                                && run.progress().isEmpty()),
                "Checkpoints are missing from progress.csv for ",
                ", so some curves and rates are left out.");
        problems(
                contest -> !contest.leading().stream().allMatch(Entry::hasEnoughRuns),
                "There are fewer than " + Bootstrap.ENOUGH_RUNS + " seeds on ",
                ": intervals there cover well under 95%, and no solver is named best.");
    }

    private void problems(Predicate<Contest> affected, String before, String after) {
        List<String> names =
                study.contests().stream().filter(affected).map(Contest::title).toList();
        if (!names.isEmpty()) {
            found.add(before + Words.list(names) + after);
        }
    }

    private static boolean anyRun(Contest contest, Predicate<Replicate> test) {
        return contest.entries().stream()
                .flatMap(entry -> entry.replicates().stream())
                .anyMatch(test);
    }

    private List<RunRow> runs(Predicate<RunRow> test) {
        return study.runs().stream().filter(test).toList();
    }

    private static String places(List<RunRow> runs) {
        return Words.list(runs.stream()
                .map(run -> run.key().solver() + " on " + run.key().problem())
                .distinct()
                .toList());
    }
}
