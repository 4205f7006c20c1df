package dev.inbounds.cli.internal.solve;

import dev.inbounds.cli.internal.console.Invocation;
import dev.inbounds.core.internal.task.Task;
import dev.inbounds.core.problem.Outcome;
import dev.inbounds.core.solver.Estimate;
import dev.inbounds.core.solver.RunListener;
import dev.inbounds.io.internal.simulator.Experimenter;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;

/** Turns Ctrl-C into a run that ends with its answer so far, and holds the process until that has been printed. */
final class Interruption implements AutoCloseable {
    private static final long PATIENCE_MILLIS = 30_000;

    /** With no answer to wait for, work that cannot be cancelled, such as reading a file, is given this long. */
    private static final long SET_UP_MILLIS = 500;

    /** Ctrl-C reaches a simulator too, and its death can be seen before the signal is. */
    private static final Pattern KILLED = Pattern.compile("\\b(129|130|143)\\b|(?i)signal|interrupt");

    private static final long SIGNAL_MILLIS = 250;

    private final Invocation invocation;
    private final CountDownLatch signalled = new CountDownLatch(1);
    private final CountDownLatch printed = new CountDownLatch(1);
    private final Thread hook = new Thread(this::stopAndWait, "inbounds-interruption");
    private final Task task = Task.current();
    private volatile Runnable cancel = () -> {};
    private volatile boolean begun;
    private boolean ended;

    Interruption(Invocation invocation) {
        this.invocation = invocation;
        Runtime.getRuntime().addShutdownHook(hook);
    }

    /** Runs this at the signal, to cut short the observations under way. */
    void alsoCancel(Runnable action) {
        cancel = action;
    }

    /** Begins no observation after the signal, and does not take one that the signal killed for a failure. */
    Experimenter guarding(Experimenter experimenter) {
        return request -> {
            check();
            Outcome outcome = experimenter.observe(request);
            outcome.failure().ifPresent(cause -> {
                await(signalled, KILLED.matcher(cause).find() ? SIGNAL_MILLIS : 0);
                check();
            });
            return outcome;
        };
    }

    /** Does the same for a run that calls its objective directly. */
    RunListener listener() {
        return new RunListener() {
            @Override
            public void observed(long count, double[] x, double value) {
                check();
            }

            @Override
            public void estimated(long count, Estimate current) {
                begun = true;
            }
        };
    }

    /** Lets the answer be worked out and printed whole, whether the signal has come or is yet to. */
    synchronized void runEnded() {
        begun = true;
        ended = true;
        task.resume();
        Task.report("preparing the answer");
    }

    private void check() {
        begun = true;
        if (signalled.getCount() == 0) {
            throw new CancellationException();
        }
    }

    private synchronized void cancelTask() {
        if (!ended) {
            task.cancel();
        }
    }

    private void stopAndWait() {
        signalled.countDown();
        cancelTask();
        cancel.run();
        await(printed, SET_UP_MILLIS);
        if (!begun) {
            invocation.warn("Interrupted before there was an answer.");
        } else if (!await(printed, PATIENCE_MILLIS)) {
            invocation.err().println("inbounds: The run did not stop in time to give its answer.");
        }
    }

    private static boolean await(CountDownLatch latch, long millis) {
        try {
            return latch.await(millis, TimeUnit.MILLISECONDS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            return false;
        }
    }

    @Override
    public void close() {
        invocation.out().flush();
        printed.countDown();
        try {
            Runtime.getRuntime().removeShutdownHook(hook);
        } catch (IllegalStateException e) {
            // The process is already ending.
        }
    }
}
