package dev.inbounds.cli.internal.solve;

import dev.inbounds.io.internal.simulator.Experimenter;
import java.util.Optional;
import java.util.function.LongSupplier;

/** The share of the workers' time that is spent observing, from the first observation's start to the last one's end. */
final class Utilisation {
    private static final double LOW = 0.6;
    /** In a shorter run, there is little to gain. */
    private static final double LEAST_NANOS = 10e9;

    private final int workers;
    private final LongSupplier clock;
    private final long origin;
    private long first = Long.MAX_VALUE;
    private long last;
    private double busy;

    /** The clock is in nanoseconds. */
    Utilisation(int workers, LongSupplier clock) {
        this.workers = workers;
        this.clock = clock;
        origin = clock.getAsLong();
    }

    Experimenter timing(Experimenter experimenter) {
        return request -> {
            long began = clock.getAsLong() - origin;
            try {
                return experimenter.observe(request);
            } finally {
                add(began, clock.getAsLong() - origin);
            }
        };
    }

    private synchronized void add(long began, long ended) {
        first = Math.min(first, began);
        last = Math.max(last, ended);
        busy += (double) (ended - began);
    }

    /** Advice for a run whose workers mostly waited for each other. */
    synchronized Optional<String> hint() {
        double span = (double) (last - first);
        double share = busy / (span * workers);
        return workers > 1 && span >= LEAST_NANOS && share < LOW
                ? Optional.of("The workers were busy " + Math.round(100 * share) + "% of the time. With --asynchronous"
                        + " they do not wait for each other, but a seed no longer repeats its answer.")
                : Optional.empty();
    }
}
