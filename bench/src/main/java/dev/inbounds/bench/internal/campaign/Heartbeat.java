package dev.inbounds.bench.internal.campaign;

import dev.inbounds.bench.internal.scoring.Audit;
import dev.inbounds.core.solver.RunListener;
import dev.inbounds.io.internal.results.RunRow;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;

/** When a run last made progress, for another thread to watch. */
final class Heartbeat implements RunListener {
    private final AtomicLong beats = new AtomicLong();
    private volatile @Nullable Audit audit;
    private volatile boolean cancelled;

    @Override
    public void observed(long count, double[] x, double value) {
        beat();
    }

    /** Only the run's thread writes, so this needs no fence. */
    void beat() {
        if (cancelled) {
            throw new CancellationException();
        }
        beats.lazySet(beats.getPlain() + 1);
    }

    long beats() {
        return beats.get();
    }

    void follow(Audit counter) {
        audit = counter;
    }

    /** What the run has spent so far. */
    RunRow.Counts counts() {
        Audit counter = audit;
        return counter == null
                ? new RunRow.Counts(0, 0, 0, 0)
                : new RunRow.Counts(counter.observations(), counter.infeasible(), 0, 0);
    }

    /** Ends the run at its next sign of life. */
    void cancel() {
        cancelled = true;
    }
}
