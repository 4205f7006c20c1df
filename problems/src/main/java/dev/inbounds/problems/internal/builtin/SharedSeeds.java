package dev.inbounds.problems.internal.builtin;

import dev.inbounds.core.problem.Objective;
import dev.inbounds.core.problem.Outcome;
import dev.inbounds.core.problem.RandomStream;
import dev.inbounds.core.problem.Simulator;

/** Allows common random numbers, for a simulation that makes the same draws for the same purposes at every point. */
record SharedSeeds(Objective simulation) implements Simulator {
    @Override
    public Outcome observe(double[] x, RandomStream random) {
        return Outcome.of(simulation.observe(x, random));
    }

    @Override
    public boolean allowsCommonRandomNumbers() {
        return true;
    }
}
