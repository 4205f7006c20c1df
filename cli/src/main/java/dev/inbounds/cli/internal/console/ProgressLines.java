package dev.inbounds.cli.internal.console;

import dev.inbounds.core.internal.task.Task;
import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.time.Duration;
import java.util.concurrent.TimeUnit;

/** Says what a command is doing whenever it has printed nothing for a while. */
public final class ProgressLines {
    /** Lines are at least this share of the time so far apart, so that a run of days logs about a hundred. */
    private static final double SPACING = 0.1;

    private static final int POLLS_PER_SILENCE = 20;

    private final long silence;
    private final long start = System.nanoTime();
    private volatile long lastWrite = start;

    /** While a line is unfinished or a reader such as a pager holds a write up. */
    private volatile boolean midLine;

    /** The first line comes after this much silence. */
    public ProgressLines(Duration silence) {
        this.silence = silence.toNanos();
    }

    /** The same stream, whose writes end a silence. */
    public OutputStream watching(OutputStream stream) {
        return new FilterOutputStream(stream) {
            @Override
            public void write(byte[] bytes, int from, int length) throws IOException {
                if (length > 0) {
                    midLine = true;
                    out.write(bytes, from, length);
                    lastWrite = System.nanoTime();
                    midLine = bytes[from + length - 1] != '\n';
                }
            }
        };
    }

    /** Prints the task's activity until the process ends, or the thread that is returned is interrupted. */
    public Thread follow(Task task, PrintStream log) {
        Thread thread = new Thread(() -> printDuringSilences(task, log), "inbounds-progress");
        thread.setDaemon(true);
        thread.start();
        return thread;
    }

    private void printDuringSilences(Task task, PrintStream log) {
        try {
            while (true) {
                TimeUnit.NANOSECONDS.sleep(silence / POLLS_PER_SILENCE);
                long now = System.nanoTime();
                if (!midLine && now - lastWrite >= Math.max(silence, (long) (SPACING * (double) (now - start)))) {
                    lastWrite = now;
                    log.println("Working for " + TimeUnit.NANOSECONDS.toSeconds(now - start) + " s: " + task.activity()
                            + ".");
                }
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}
