package dev.inbounds.cli.internal.solve;

import dev.inbounds.bench.internal.campaign.Terminal;
import dev.inbounds.cli.internal.console.Numbers;
import dev.inbounds.core.internal.task.Task;
import dev.inbounds.core.problem.Outcome;
import dev.inbounds.core.solver.Estimate;
import dev.inbounds.core.solver.RunListener;
import dev.inbounds.io.internal.simulator.Experimenter;
import dev.inbounds.io.internal.text.Words;
import java.io.PrintStream;
import java.util.List;
import me.tongfei.progressbar.ProgressBar;
import org.jspecify.annotations.Nullable;

/** Follows a simulator's run: a bar on a terminal, or else a line for each tenth. Any run's task gets the count. */
final class SolveProgress implements RunListener, AutoCloseable {
    private static final int LINES = 10;
    private static final int DIGITS = 4;
    private static final int REPORT_EVERY = 1000;

    private final long budget;
    private final PrintStream log;

    private @Nullable ProgressBar bar;
    private long done;
    private long failed;
    private boolean begun;
    private boolean warned;
    private String estimate = "no estimate yet";

    /** Counts on from the outcomes that a journal already holds. */
    SolveProgress(long budget, List<Outcome> found, PrintStream log) {
        this.budget = budget;
        this.log = log;
        this.done = found.size();
        this.failed =
                found.stream().filter(outcome -> outcome.failure().isPresent()).count();
        Task.report("setting up the feasible set");
    }

    /** Counts each outcome as it arrives. */
    Experimenter watching(Experimenter experimenter) {
        return request -> {
            begin();
            Outcome outcome = experimenter.observe(request);
            arrived(outcome);
            return outcome;
        };
    }

    /** No sooner than the first observation, so that a journal's warnings keep their own lines. */
    private synchronized void begin() {
        if (!begun) {
            begun = true;
            bar = Terminal.bar("Done", budget, done, log).orElse(null);
        }
    }

    private synchronized void arrived(Outcome outcome) {
        done++;
        outcome.failure().ifPresent(cause -> {
            failed++;
            if (!warned) {
                warned = true;
                log.println((bar == null ? "" : System.lineSeparator()) + "First failure: " + cause + ".");
            }
        });
        if (bar != null) {
            bar.step().setExtraMessage(state());
        } else if (done * LINES / budget > (done - 1) * LINES / budget) {
            log.println("Observations: " + Words.count(done) + " of " + Words.count(budget) + ", " + state());
        }
    }

    private String state() {
        return estimate + (failed == 0 ? "" : ", " + Words.count(failed) + " failed");
    }

    @Override
    public void observed(long count, double[] x, double value) {
        // A quick formula would otherwise spend most of its time on these words.
        if (count < REPORT_EVERY || count % REPORT_EVERY == 0) {
            Task.report("at observation " + count + " of " + budget);
        }
    }

    @Override
    public synchronized void estimated(long count, Estimate current) {
        estimate = "estimate " + Numbers.rounded(current.value(), DIGITS);
    }

    @Override
    public synchronized void close() {
        if (bar != null) {
            bar.setExtraMessage(state()).close();
            log.println();
        }
    }
}
