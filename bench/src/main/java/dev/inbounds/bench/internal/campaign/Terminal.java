package dev.inbounds.bench.internal.campaign;

import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Optional;
import me.tongfei.progressbar.DelegatingProgressBarConsumer;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarBuilder;
import me.tongfei.progressbar.ProgressBarStyle;

/** Progress bars, for when a person is watching. */
public final class Terminal {
    private static final int WIDTH = 78;
    private static final int REDRAW_MILLIS = 200;

    private Terminal() {}

    /** A bar that redraws itself on {@code log}, if standard error is a terminal. */
    public static Optional<ProgressBar> bar(String task, long total, PrintStream log) {
        return bar(task, total, 0, log);
    }

    /** Likewise, for a task of which a part was {@code done} before. */
    public static Optional<ProgressBar> bar(String task, long total, long done, PrintStream log) {
        if (!errorStreamIsTerminal()) {
            return Optional.empty();
        }
        return Optional.of(new ProgressBarBuilder()
                .setTaskName(task)
                .setInitialMax(total)
                .startsFrom(done, Duration.ZERO)
                .setStyle(ProgressBarStyle.ASCII)
                .setUpdateIntervalMillis(REDRAW_MILLIS)
                .continuousUpdate()
                .setConsumer(new DelegatingProgressBarConsumer(line -> log.print("\r" + line), WIDTH))
                .build());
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
