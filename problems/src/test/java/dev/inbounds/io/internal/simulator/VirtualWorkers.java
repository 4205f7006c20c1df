package dev.inbounds.io.internal.simulator;

import dev.inbounds.core.Result;
import dev.inbounds.core.Session;
import dev.inbounds.core.problem.Request;
import dev.inbounds.io.internal.simulator.AsynchronousWorkers.Arrival;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.SplittableRandom;
import java.util.stream.Stream;

/** Workers on a virtual clock. One observation in twenty takes 50 units of time, the others 1, and planning none. */
final class VirtualWorkers implements AsynchronousWorkers.Pool {
    private final Experimenter experimenter;
    private final SplittableRandom random;
    private final PriorityQueue<Long> freeAt;
    private final PriorityQueue<Ending> endings = new PriorityQueue<>(Comparator.comparingLong(Ending::time));
    private long now;
    private long busy;

    VirtualWorkers(Experimenter experimenter, int count, long seed) {
        this.experimenter = experimenter;
        random = new SplittableRandom(seed);
        freeAt = new PriorityQueue<>(Collections.nCopies(count, 0L));
    }

    @Override
    public void submit(Request request) {
        long duration = random.nextInt(20) == 0 ? 50 : 1;
        long end = Math.max(now, freeAt.remove()) + duration;
        busy += duration;
        freeAt.add(end);
        endings.add(new Ending(end, new Arrival(request, experimenter.observe(request))));
    }

    @Override
    public Optional<Arrival> poll() {
        return !endings.isEmpty() && endings.element().time() <= now ? Optional.of(take()) : Optional.empty();
    }

    @Override
    public Arrival take() {
        now = endings.element().time();
        return endings.remove().arrival();
    }

    @Override
    public List<Arrival> drain() {
        return Stream.generate(this::take).limit(endings.size()).toList();
    }

    /** Runs a session that waits for each whole batch. */
    Result solveInBatches(Session session) {
        while (!session.isFinished()) {
            session.ask().forEach(this::submit);
            while (!endings.isEmpty()) {
                Arrival arrival = take();
                session.tell(arrival.request(), arrival.outcome());
            }
        }
        return session.result();
    }

    double busyShare() {
        return (double) busy / (double) (now * freeAt.size());
    }

    private record Ending(long time, Arrival arrival) {}
}
