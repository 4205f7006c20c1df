package dev.inbounds.core.internal.task;

import java.util.concurrent.CancellationException;

/** Lets a long computation be stopped. Any loop that can run for a tenth of a second should call {@link #check}. */
public final class Cancellation {
    private Cancellation() {}

    /** Throws {@link CancellationException} if this thread is interrupted, which it stays, or its {@link Task} cancelled. */
    public static void check() {
        if (Thread.currentThread().isInterrupted() || Task.current().isCancelled()) {
            throw new CancellationException("The work was interrupted.");
        }
    }
}
