package dev.inbounds.core.internal.random;

import java.nio.charset.StandardCharsets;

/** Derives unrelated seeds from related ones. */
public final class Seeds {
    /** 2^64 divided by the golden ratio: the step of SplitMix64. */
    static final long GOLDEN_STEP = 0x9e3779b97f4a7c15L;

    private static final int LOW_31_BITS = Integer.MAX_VALUE;

    private Seeds() {}

    /** A hash of a seed and named coordinates, the same on every platform. */
    public static long derive(long seed, String... names) {
        long hash = mix(seed + GOLDEN_STEP);
        for (String name : names) {
            for (byte letter : name.getBytes(StandardCharsets.UTF_8)) {
                hash = mix(hash + GOLDEN_STEP + letter);
            }
            hash = mix(hash ^ name.length());
        }
        return hash;
    }

    /**
     * The seed of a run's observation number {@code index}. Each step permutes the 31-bit numbers, so no two of 2^31
     * successive observations share a seed, as two of 50,000 random draws would.
     */
    public static int ofObservation(long runKey, long index) {
        int bits = ((int) (index + runKey) * 0x7feb352d) & LOW_31_BITS;
        bits ^= bits >>> 15;
        bits = ((bits ^ (int) (runKey >>> 32)) * 0x846ca68b) & LOW_31_BITS;
        return bits ^ (bits >>> 16);
    }

    /** Stafford's variant 13, the output function of SplitMix64. */
    static long mix(long bits) {
        long z = (bits ^ (bits >>> 30)) * 0xbf58476d1ce4e5b9L;
        z = (z ^ (z >>> 27)) * 0x94d049bb133111ebL;
        return z ^ (z >>> 31);
    }
}
