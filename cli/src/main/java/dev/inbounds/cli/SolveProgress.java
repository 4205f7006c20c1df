package dev.inbounds.cli;

import dev.inbounds.bench.internal.campaign.Terminal;
import dev.inbounds.core.problem.Outcome;
import dev.inbounds.core.solver.Estimate;
import dev.inbounds.core.solver.RunListener;
import dev.inbounds.problems.internal.simulator.Experimenter;
import java.io.PrintStream;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import me.tongfei.progressbar.ProgressBar;
import org.jspecify.annotations.Nullable;

/** Follows a simulator's run: a bar on a terminal, or else a line for each tenth, and a count of failures by cause. */
final class SolveProgress implements RunListener, AutoCloseable {
    private static final int LINES = 10;
    private static final int DIGITS = 4;

    private final long budget;
    private final PrintStream log;
    private final Map<String, Long> causes = new TreeMap<>();
    /** Failures of the batch under way, which the answer leaves out if the run is interrupted. */
    private final List<String> pending = new ArrayList<>();

    private @Nullable ProgressBar bar;
    private long done;
    private long failed;
    private String estimate = "no estimate yet";

    SolveProgress(long budget, PrintStream log) {
        this.budget = budget;
        this.log = log;
    }

    /** Counts each outcome as it arrives, and calls {@code onValue} for one that did not fail. */
    synchronized Experimenter watching(Experimenter experimenter, Runnable onValue) {
        bar = Terminal.bar("Observations", budget, log).orElse(null);
        return request -> {
            Outcome outcome = experimenter.observe(request);
            if (outcome.failure().isEmpty()) {
                onValue.run();
            }
            arrived(outcome);
            return outcome;
        };
    }

    private synchronized void arrived(Outcome outcome) {
        done++;
        outcome.failure().ifPresent(cause -> {
            pending.add(cause);
            if (failed++ == 0) {
                log.println((bar == null ? "" : System.lineSeparator()) + "First failure: " + cause + ".");
            }
        });
        if (bar != null) {
            bar.step().setExtraMessage(state());
        } else if (done * LINES / budget > (done - 1) * LINES / budget) {
            log.println("Observations: " + Numbers.count(done) + " of " + Numbers.count(budget) + ", " + state());
        }
    }

    private String state() {
        return estimate + (failed == 0 ? "" : ", " + Numbers.count(failed) + " failed");
    }

    @Override
    public synchronized void observed(long count, double[] x, double value) {
        pending.forEach(cause -> causes.merge(cause, 1L, Long::sum));
        pending.clear();
    }

    @Override
    public synchronized void estimated(long count, Estimate current) {
        estimate = "estimate " + Numbers.rounded(current.value(), DIGITS);
    }

    /** How many observations failed for each cause. */
    synchronized Map<String, Long> causes() {
        return Collections.unmodifiableMap(new TreeMap<>(causes));
    }

    @Override
    public synchronized void close() {
        if (bar != null) {
            bar.setExtraMessage(state()).close();
            log.println();
        }
    }
}
