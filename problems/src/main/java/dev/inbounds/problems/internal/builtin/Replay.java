package dev.inbounds.problems.internal.builtin;

import dev.inbounds.core.problem.RandomStream;

/** Feeds a simulation given normal draws, so that its score comes from the very code that solvers observe. */
final class Replay implements RandomStream {
    private final double[] draws;
    private int used;

    Replay(double[] draws) {
        this.draws = draws;
    }

    @Override
    public double nextGaussian() {
        return draws[used++];
    }

    @Override
    public long nextLong() {
        throw new UnsupportedOperationException("A replay holds normal draws only.");
    }

    @Override
    public int seed() {
        throw new UnsupportedOperationException("A replay has no seed.");
    }
}
