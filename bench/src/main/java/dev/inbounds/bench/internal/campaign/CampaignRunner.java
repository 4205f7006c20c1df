package dev.inbounds.bench.internal.campaign;

import dev.inbounds.core.problem.BadInputException;
import dev.inbounds.problems.NamedProblem;
import dev.inbounds.reports.internal.folder.CampaignWriter;
import dev.inbounds.reports.internal.folder.ResultFolder;
import dev.inbounds.reports.internal.folder.RunRow;
import java.io.IOException;
import java.io.PrintStream;
import java.util.ArrayDeque;
import java.util.Iterator;
import java.util.Queue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;

/** Runs campaigns on this machine. Rows are written in the plan's order, so the files do not depend on the threads. */
public final class CampaignRunner {
    private static final int MOST_THREADS = 4096;

    /** Enough runs ahead of the writer to keep each thread busy behind a slow one, and few enough to bound memory. */
    private static final int LEAD_PER_THREAD = 32;

    private final int threads;

    /** A runner with this many runs at a time. */
    public CampaignRunner(int threads) {
        if (threads < 1 || threads > MOST_THREADS) {
            throw new BadInputException(
                    "The number of threads is " + threads + ". Give one from 1 to " + MOST_THREADS + ".");
        }
        this.threads = threads;
    }

    /** Writes the campaign's tables, shows progress, and returns the number of runs that failed. */
    public long run(Campaign campaign, ResultFolder folder, PrintStream log) throws IOException {
        ExecutorService pool = Executors.newFixedThreadPool(threads);
        try (CampaignWriter writer = folder.startCampaign();
                Progress progress = new Progress(campaign.size(), log)) {
            // Steps are queued across problems, so that no thread idles while a problem's last run ends.
            Queue<Step> steps = new ArrayDeque<>();
            for (NamedProblem problem : campaign.problems()) {
                Recorder recorder = new Recorder(problem, writer, folder.path());
                for (Iterator<RunSpec> specs = campaign.runs(problem).iterator(); specs.hasNext(); ) {
                    RunSpec spec = specs.next();
                    var outcome = CompletableFuture.supplyAsync(() -> SingleRun.execute(spec, problem), pool);
                    steps.add(new Step(outcome, recorder, !specs.hasNext()));
                    if (steps.size() > threads * LEAD_PER_THREAD) {
                        progress.finished(steps.remove().record());
                    }
                }
            }
            while (!steps.isEmpty()) {
                progress.finished(steps.remove().record());
            }
            return progress.failures();
        } finally {
            pool.shutdownNow();
        }
    }

    private record Step(CompletableFuture<Outcome> pending, Recorder recorder, boolean lastOfItsProblem) {
        RunRow record() throws IOException {
            Outcome outcome = pending.join();
            recorder.add(outcome);
            if (lastOfItsProblem) {
                recorder.finish();
            }
            return outcome.run();
        }
    }
}
