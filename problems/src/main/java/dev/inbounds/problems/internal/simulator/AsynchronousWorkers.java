package dev.inbounds.problems.internal.simulator;

import dev.inbounds.core.Result;
import dev.inbounds.core.Session;
import dev.inbounds.core.problem.Outcome;
import dev.inbounds.core.problem.Request;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletionService;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorCompletionService;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import org.jspecify.annotations.Nullable;

/**
 * Drives a session with workers that never wait for the slowest observation of a batch: the next batch is planned from the
 * outcomes that have arrived. So the answer depends on timing and on the number of workers.
 */
public final class AsynchronousWorkers {
    /** Requests are queued for the time that planning takes, but no more than one for this many outcomes so far. */
    private static final int OUTCOMES_PER_QUEUED = 4;

    private final Session session;
    private final Experimenter experimenter;
    private final int count;
    private final AtomicBoolean stopping = new AtomicBoolean();

    private AsynchronousWorkers(Session session, Experimenter experimenter, int count) {
        this.session = session;
        this.experimenter = experimenter;
        this.count = count;
    }

    /** Runs the session to its end on {@code count} threads. After an exception, those under way are waited for. */
    public static Result solve(Session session, Experimenter experimenter, int count) {
        ExecutorService threads = Executors.newFixedThreadPool(count, Workers::newThread);
        AsynchronousWorkers workers = new AsynchronousWorkers(session, experimenter, count);
        try {
            workers.drive(new ExecutorCompletionService<>(threads));
            return session.result();
        } catch (CancellationException e) {
            return session.stop();
        } finally {
            workers.stopping.set(true);
            threads.shutdown();
            awaitEnd(threads);
        }
    }

    private void drive(CompletionService<Arrival> arrivals) {
        int inFlight = 0;
        for (long told = 0; !session.isFinished(); told++, inFlight--) {
            int wanted = count + (int) Math.min(count, told / OUTCOMES_PER_QUEUED);
            Future<Arrival> arrived = arrivals.poll();
            // What has arrived is told first, so that each plan is made with all that is known.
            while (arrived == null && inFlight < wanted) {
                List<Request> requests = session.ask(wanted - inFlight);
                if (requests.isEmpty()) {
                    break;
                }
                requests.forEach(request -> arrivals.submit(() -> observe(request)));
                inFlight += requests.size();
            }
            Arrival arrival = next(arrived, arrivals);
            session.tell(arrival.request(), arrival.outcome());
        }
    }

    private Arrival observe(Request request) {
        if (stopping.get()) {
            throw new CancellationException();
        }
        return new Arrival(request, experimenter.observe(request));
    }

    private static Arrival next(@Nullable Future<Arrival> arrived, CompletionService<Arrival> arrivals) {
        try {
            return (arrived == null ? arrivals.take() : arrived).get();
        } catch (ExecutionException e) {
            throw e.getCause() instanceof RuntimeException cause ? cause : new IllegalStateException(e.getCause());
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CancellationException("The run was interrupted.");
        }
    }

    private static void awaitEnd(ExecutorService threads) {
        try {
            threads.awaitTermination(Long.MAX_VALUE, TimeUnit.DAYS);
        } catch (InterruptedException e) {
            threads.shutdownNow();
            Thread.currentThread().interrupt();
        }
    }

    private record Arrival(Request request, Outcome outcome) {}
}
