package dev.inbounds.bench.internal.campaign;

import dev.inbounds.io.internal.results.RunKey;
import dev.inbounds.io.internal.results.RunRow;
import java.io.PrintStream;
import java.time.Duration;
import me.tongfei.progressbar.ProgressBar;
import org.jspecify.annotations.Nullable;

/** A campaign's progress: a bar on a terminal, and in a pipe or a log one plain line for each tenth. */
final class Progress implements AutoCloseable {
    private static final int LINES = 10;

    private final long total;
    private final PrintStream log;
    private final @Nullable ProgressBar bar;
    private final long began = System.nanoTime();
    private long done;
    private long failures;
    private long skips;

    Progress(long total, PrintStream log) {
        this.total = total;
        this.log = log;
        bar = Terminal.bar("Runs", total, log).orElse(null);
        if (bar == null) {
            log.println("Runs: 0 of " + total);
        }
    }

    void finished(RunRow run) {
        done++;
        if (run.hasFailed() && failures++ == 0) {
            RunKey key = run.key();
            log.println((bar == null ? "" : System.lineSeparator()) + "First failure: " + key.solver() + " on "
                    + key.problem() + ", seed " + key.seed() + ": " + run.message());
        }
        if (run.wasSkipped() && skips++ == 0) {
            log.println((bar == null ? "" : System.lineSeparator()) + "First skipped: "
                    + run.key().solver() + " on " + run.key().problem() + ": " + run.message());
        }
        if (bar != null) {
            bar.step();
        } else if (done * LINES / total > (done - 1) * LINES / total) {
            log.println("Runs: " + done + " of " + total + " after "
                    + Duration.ofNanos(System.nanoTime() - began).toSeconds() + " s");
        }
    }

    long failures() {
        return failures;
    }

    @Override
    public void close() {
        if (bar != null) {
            bar.close();
            log.println();
        }
    }
}
