package dev.inbounds.bench.internal.campaign;

import dev.inbounds.bench.internal.results.FolderLock;
import dev.inbounds.core.problem.BadInputException;
import dev.inbounds.io.internal.results.BadResultsException;
import dev.inbounds.io.internal.results.CampaignWriter;
import dev.inbounds.io.internal.results.ContourRow;
import dev.inbounds.io.internal.results.Manifest;
import dev.inbounds.io.internal.results.Plan;
import dev.inbounds.io.internal.results.ProblemRow;
import dev.inbounds.io.internal.results.RunKey;
import dev.inbounds.io.internal.results.RunTables;
import dev.inbounds.io.internal.results.Snapshot;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;

/**
 * Merges shards into the folder that one machine would have filled. It only reads the shards, needs neither their
 * problem files nor their plug-ins, and keeps no run's rows in memory.
 */
public final class Merger {
    private final ShardSet shards;
    private final Plan plan;
    private final Path out;
    private final List<Recorder> recorders = new ArrayList<>();
    private final BitSet merged = new BitSet();
    private final List<Integer> unfinished = new ArrayList<>();
    private List<ContourRow> contours = List.of();

    private Merger(ShardSet shards, Path out) {
        this.shards = shards;
        this.plan = shards.first().shard().plan();
        this.out = out;
    }

    /** Fills {@code out}, and returns what was merged, with the shards that are missing or unfinished. */
    public static Manifest.Merge merge(List<Path> folders, Path out, boolean replace, String command, PrintStream log)
            throws IOException {
        for (Path folder : folders) {
            if (Files.exists(out) && Files.exists(folder) && Files.isSameFile(folder, out)) {
                throw new BadInputException(
                        out + " is both --out and a folder to merge. Give --out a folder of its own.");
            }
        }
        ShardSet shards = ShardSet.read(folders);
        FolderLock.Earlier earlier = replace ? FolderLock.Earlier.REPLACE : FolderLock.Earlier.REFUSE;
        try (FolderLock lock = FolderLock.of(out, shards.manifest(command, shards.merge(List.of())), earlier, log)) {
            try {
                Manifest.Merge merge = shards.merge(new Merger(shards, out).fill());
                lock.folder().writeManifest(shards.manifest(command, merge));
                return merge;
            } catch (IOException | RuntimeException e) {
                lock.discard();
                throw e;
            }
        }
    }

    /** Returns the shards that lack some of their runs. */
    private List<Integer> fill() throws IOException {
        for (ShardSet.Member member : shards.members()) {
            if (recorders.isEmpty()) {
                Snapshot.read(member.path(), out, this::learnProblems);
            }
        }
        if (recorders.isEmpty()) {
            throw new BadResultsException("None of the shards lists all the problems in problems.csv, so none has"
                    + " begun its runs. Run them, and merge again.");
        }
        for (ShardSet.Member member : shards.members()) {
            Snapshot.read(member.path(), out, tables -> add(member, tables));
        }
        RunTables tables = new RunTables(out);
        try (CampaignWriter writer = tables.append()) {
            for (int p = 0; p < recorders.size(); p++) {
                ProblemRow problem = recorders.get(p).problem();
                writer.problem(
                        problem,
                        contours.stream()
                                .filter(row -> row.problem().equals(problem.problem()))
                                .toList());
                int first = p * plan.runsPerProblem();
                recorders.get(p).finish(writer, merged.nextClearBit(first) >= first + plan.runsPerProblem());
            }
        }
        tables.sort(plan::numberOf);
        return unfinished;
    }

    /** Every shard describes all the problems before its first run. */
    private void learnProblems(Snapshot tables) {
        List<ProblemRow> problems = tables.problems().stream()
                .sorted(Comparator.comparingInt(row -> plan.problems().indexOf(row.problem())))
                .toList();
        if (problems.stream().map(ProblemRow::problem).toList().equals(plan.problems())) {
            List<String> violating = shards.first().shard().violatingStarts();
            problems.forEach(
                    problem -> recorders.add(new Recorder(problem, violating.contains(problem.problem()), out)));
            contours = tables.contours();
        }
    }

    private void add(ShardSet.Member member, Snapshot tables) throws IOException {
        int before = merged.cardinality();
        BitSet whole = tables.runs().whole(key -> numberOf(key, member), run -> true);
        BitSet copied = new BitSet();
        BitSet awaited = new BitSet();
        tables.runs().forEachRun(run -> {
            int number = numberOf(run.key(), member);
            if (recorders.get(number / plan.runsPerProblem()).awaitsBest()) {
                awaited.set(number, run.hasAnswer());
            } else if (whole.get(number)) {
                copied.set(mark(run.key(), member));
            }
        });
        tables.appendTo(out, key -> copied.get(numberOf(key, member)));
        // A shard's gaps are from its own best run, so these are scored anew from their exact means.
        for (Recorder recorder : recorders) {
            new Unscored(member.path(), recorder.problem().problem()).forEach(outcome -> {
                awaited.clear(mark(outcome.run().key(), member));
                recorder.unscored().add(outcome);
            });
        }
        if (!awaited.isEmpty()) {
            throw new BadResultsException(member.path().resolve("unscored") + " lacks runs on "
                    + plan.problems().get(awaited.nextSetBit(0) / plan.runsPerProblem())
                    + ", which has no known optimum. Copy the shard's whole folder, or run the shard again.");
        }
        if (merged.cardinality() - before < member.shard().runs()) {
            unfinished.add(member.shard().index());
        }
    }

    private int mark(RunKey key, ShardSet.Member member) {
        int number = numberOf(key, member);
        if (merged.get(number)) {
            throw stray(member, key, "a second time");
        }
        merged.set(number);
        return number;
    }

    private int numberOf(RunKey key, ShardSet.Member member) {
        int number = plan.numberOf(key);
        if (number < 0) {
            throw stray(member, key, "that is not in its campaign");
        }
        return number;
    }

    private static BadResultsException stray(ShardSet.Member member, RunKey key, String fault) {
        return new BadResultsException(member.path() + " gives a run " + fault + ": " + key.solver() + " on "
                + key.problem() + ", seed " + key.seed()
                + ". Restore the shards as Inbounds wrote them, or run this one again.");
    }
}
