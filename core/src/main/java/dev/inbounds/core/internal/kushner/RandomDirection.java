package dev.inbounds.core.internal.kushner;

import java.util.random.RandomGenerator;

/** Directions uniform on the surface of the box G, which meet (A3) by (7). */
record RandomDirection(RandomGenerator random) implements DirectionRule {
    @Override
    public boolean choose(double[] x, double[] h) {
        for (int j = 0; j < h.length; j++) {
            h[j] = random.nextDouble(-1, 1);
        }
        // The faces have equal areas.
        h[random.nextInt(h.length)] = random.nextBoolean() ? 1 : -1;
        return true;
    }
}
