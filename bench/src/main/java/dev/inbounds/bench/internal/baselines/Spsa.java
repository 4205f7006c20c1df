package dev.inbounds.bench.internal.baselines;

import dev.inbounds.core.internal.geometry.Vectors;
import java.util.Arrays;
import java.util.random.RandomGenerator;

/** Spall's simultaneous perturbation: one pair of points, with random signs, gives every slope. */
public final class Spsa extends StochasticApproximation {
    @Override
    public String name() {
        return "spsa";
    }

    @Override
    public String description() {
        return "Projected simultaneous perturbation, with averaged iterates.";
    }

    @Override
    int pointsPerGradient(int dimension) {
        return 2;
    }

    @Override
    double[] gradient(Sampler sampler, double[] x, double width, RandomGenerator random) {
        double[] signs = new double[x.length];
        Arrays.setAll(signs, j -> random.nextBoolean() ? 1 : -1);
        double[] ahead = Sampler.clip(Vectors.along(x, width, signs));
        double[] behind = Sampler.clip(Vectors.along(x, -width, signs));
        double rise = sampler.rise(ahead, behind);
        double[] gradient = new double[x.length];
        Arrays.setAll(gradient, j -> rise / (ahead[j] - behind[j]));
        return gradient;
    }
}
