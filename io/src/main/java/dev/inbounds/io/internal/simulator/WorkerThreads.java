package dev.inbounds.io.internal.simulator;

import dev.inbounds.core.problem.Request;
import dev.inbounds.io.internal.simulator.AsynchronousWorkers.Arrival;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletionService;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorCompletionService;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/** A pool of threads. After an exception no request is begun, and those under way are waited for, so that none is lost. */
final class WorkerThreads implements AsynchronousWorkers.Pool, AutoCloseable {
    private final Experimenter experimenter;
    private final ExecutorService threads;
    private final CompletionService<Arrival> arrivals;
    /** Queued requests throw the first exception again, so it is reported whichever of them ends first. */
    private final AtomicReference<@Nullable RuntimeException> stop = new AtomicReference<>();

    WorkerThreads(Experimenter experimenter, int count) {
        this.experimenter = experimenter;
        threads = Executors.newFixedThreadPool(count, Workers::newThread);
        arrivals = new ExecutorCompletionService<>(threads);
    }

    @Override
    @SuppressWarnings("FutureReturnValueIgnored") // It comes back from poll or take.
    public void submit(Request request) {
        arrivals.submit(() -> observe(request));
    }

    private Arrival observe(Request request) {
        RuntimeException earlier = stop.get();
        if (earlier != null) {
            throw earlier;
        }
        try {
            return new Arrival(request, experimenter.observe(request));
        } catch (RuntimeException e) {
            stop.compareAndSet(null, e);
            throw e;
        }
    }

    @Override
    public Optional<Arrival> poll() {
        return Optional.ofNullable(arrivals.poll()).map(WorkerThreads::arrival);
    }

    @Override
    public Arrival take() {
        try {
            return arrival(arrivals.take());
        } catch (InterruptedException e) {
            throw interrupted();
        }
    }

    @Override
    public List<Arrival> drain() {
        close();
        List<Arrival> left = new ArrayList<>();
        for (Future<Arrival> ended = arrivals.poll(); ended != null; ended = arrivals.poll()) {
            try {
                left.add(arrival(ended));
            } catch (CancellationException e) {
                // It was cut short or never begun, and so has no outcome.
            }
        }
        return left;
    }

    private static Arrival arrival(Future<Arrival> ended) {
        try {
            return ended.get();
        } catch (ExecutionException e) {
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw e.getCause() instanceof RuntimeException cause ? cause : new IllegalStateException(e.getCause());
        } catch (InterruptedException e) {
            throw interrupted();
        }
    }

    private static CancellationException interrupted() {
        Thread.currentThread().interrupt();
        return new CancellationException("The run was interrupted.");
    }

    @Override
    public void close() {
        stop.compareAndSet(null, new CancellationException());
        threads.shutdown();
        try {
            threads.awaitTermination(Long.MAX_VALUE, TimeUnit.DAYS);
        } catch (InterruptedException e) {
            threads.shutdownNow();
            Thread.currentThread().interrupt();
        }
    }
}
