package dev.inbounds.bench.internal.campaign;

import dev.inbounds.reports.internal.folder.RunKey;
import dev.inbounds.reports.internal.folder.RunRow;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import me.tongfei.progressbar.DelegatingProgressBarConsumer;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarBuilder;
import me.tongfei.progressbar.ProgressBarStyle;
import org.jspecify.annotations.Nullable;

/** A campaign's progress: a bar on a terminal, and in a pipe or a log one plain line for each tenth. */
final class Progress implements AutoCloseable {
    private static final int WIDTH = 78;
    private static final int LINES = 10;
    private static final int REDRAW_MILLIS = 200;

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
        bar = !errorStreamIsTerminal()
                ? null
                : new ProgressBarBuilder()
                        .setTaskName("Runs")
                        .setInitialMax(total)
                        .setStyle(ProgressBarStyle.ASCII)
                        .setUpdateIntervalMillis(REDRAW_MILLIS)
                        .continuousUpdate()
                        .setConsumer(new DelegatingProgressBarConsumer(line -> log.print("\r" + line), WIDTH))
                        .build();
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

    /** System.console() speaks only for standard input and output, so it is the second choice. */
    @SuppressWarnings("SystemConsoleNull") // On the few JDKs that always have a console, a pipe gets the bar.
    private static boolean errorStreamIsTerminal() {
        try {
            String device = Files.readSymbolicLink(Path.of("/proc/self/fd/2")).toString();
            return device.startsWith("/dev/pts/") || device.startsWith("/dev/tty");
        } catch (IOException | UnsupportedOperationException e) {
            return System.console() != null;
        }
    }
}
