package dev.inbounds.core.internal.random;

import dev.inbounds.core.problem.RandomStream;
import org.apache.commons.rng.core.source64.XoRoShiRo128PlusPlus;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;

/** A Commons RNG stream that restarts from a seed without allocating, so that each observation can have its own. */
public final class SeededStream implements RandomStream {
    private final Generator generator = new Generator();
    private final ZigguratSampler.NormalizedGaussian gaussian = ZigguratSampler.NormalizedGaussian.of(generator);
    private final ZigguratSampler.Exponential exponential = ZigguratSampler.Exponential.of(generator);
    private long seed;

    /** Starts the stream of this seed. */
    public SeededStream(long seed) {
        restart(seed);
    }

    /** Forgets all that was drawn, and starts the stream of this seed. */
    public void restart(long newSeed) {
        seed = newSeed;
        generator.restart(newSeed);
    }

    @Override
    public int seed() {
        return (int) seed & Integer.MAX_VALUE;
    }

    @Override
    public long nextLong() {
        return generator.next();
    }

    @Override
    public double nextDouble() {
        return generator.nextDouble();
    }

    @Override
    public double nextGaussian() {
        return gaussian.sample();
    }

    @Override
    public double nextGaussian(double mean, double standardDeviation) {
        return mean + standardDeviation * gaussian.sample();
    }

    @Override
    public double nextExponential() {
        return exponential.sample();
    }

    private static final class Generator extends XoRoShiRo128PlusPlus {
        Generator() {
            super(0, 1);
        }

        void restart(long seed) {
            state0 = Seeds.mix(seed + Seeds.GOLDEN_STEP);
            state1 = Seeds.mix(seed + Seeds.GOLDEN_STEP + Seeds.GOLDEN_STEP);
            resetCachedState();
        }
    }
}
