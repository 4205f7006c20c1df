package dev.inbounds.core.internal.task;

/** The work of one thread, as other threads see it: they can read what it is doing, and cancel it. */
public final class Task {
    private static final ThreadLocal<Task> CURRENT = ThreadLocal.withInitial(Task::new);

    private volatile String activity = "";
    private volatile boolean cancelled;

    private Task() {}

    /** The calling thread's task. */
    public static Task current() {
        return CURRENT.get();
    }

    /** Lets the thread go on after a cancellation, to give its answer. */
    public void resume() {
        cancelled = false;
    }

    /** Says what the calling thread does from now on, in words such as "reading runs.csv". */
    public static void report(String activity) {
        current().activity = activity;
    }

    /** What was last reported, or else nothing. */
    public String activity() {
        return activity;
    }

    /** Makes {@link Cancellation#check} throw. Unlike an interrupt, this closes no file that the thread is writing. */
    public void cancel() {
        cancelled = true;
    }

    boolean isCancelled() {
        return cancelled;
    }
}
