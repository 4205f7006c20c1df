package dev.inbounds.bench.internal.scoring;

import dev.inbounds.core.problem.Objective;
import dev.inbounds.core.problem.Outcome;
import dev.inbounds.core.problem.RandomStream;
import dev.inbounds.core.problem.Simulator;

/**
 * Adds up an objective's time. Reading the clock costs as much as a cheap observation, so once many in a row have been
 * cheap only a sample is timed, and each stands for those up to the next. A pause of the JVM thus counts only once.
 */
final class TimedObjective implements Objective {
    private static final long CHEAP_NANOS = 2_000;
    private static final int CHEAP_IN_A_ROW = 32;

    /** Prime, so that the sample does not keep step with a solver's replicates. */
    private static final int STRIDE = 61;

    private final Objective objective;
    private long nanos;
    private long sample;
    private long streak;
    private int untimed;

    TimedObjective(Objective objective) {
        this.objective = objective;
    }

    @Override
    public double observe(double[] x, RandomStream random) {
        if (passesUntimed()) {
            return objective.observe(x, random);
        }
        // The first interval holds nothing, and so measures the clock itself.
        long before = System.nanoTime();
        long began = System.nanoTime();
        double value = objective.observe(x, random);
        stop(before, began);
        return value;
    }

    /** The same for the simulator behind the objective, whose outcome holds more than the value. */
    Outcome observe(Simulator simulator, double[] x, RandomStream random) {
        if (passesUntimed()) {
            return simulator.observe(x, random);
        }
        long before = System.nanoTime();
        long began = System.nanoTime();
        Outcome outcome = simulator.observe(x, random);
        stop(before, began);
        return outcome;
    }

    private boolean passesUntimed() {
        if (untimed == 0) {
            return false;
        }
        untimed--;
        nanos += sample;
        return true;
    }

    private void stop(long before, long began) {
        sample = Math.max(0, System.nanoTime() - began - (began - before));
        nanos += sample;
        streak = sample < CHEAP_NANOS ? streak + 1 : 0;
        untimed = streak < CHEAP_IN_A_ROW ? 0 : STRIDE - 1;
    }

    long nanos() {
        return nanos;
    }
}
