package dev.inbounds.io.internal.simulator;

import dev.inbounds.core.problem.Outcome;
import dev.inbounds.core.problem.Problem;
import dev.inbounds.core.problem.Request;
import dev.inbounds.core.problem.Simulator;

/** Takes one observation at a time on each thread that calls it. A decorator sees each outcome as it arrives. */
@FunctionalInterface
public interface Experimenter {
    /**
     * Blocks until the outcome is known. Safe in any thread.
     *
     * @throws java.util.concurrent.CancellationException if the observation was cut short, and so has no outcome
     */
    Outcome observe(Request request);

    /** Observes a problem's simulator, or else its objective. An exact objective's value is filled in. */
    static Experimenter of(Problem problem) {
        Simulator simulator = problem.simulator()
                .orElse((x, random) -> Outcome.of(problem.objective().observe(x, random)));
        return request -> problem.complete(request.x(), simulator.observe(request.x(), request.random()));
    }
}
