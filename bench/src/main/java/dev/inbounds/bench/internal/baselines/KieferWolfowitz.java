package dev.inbounds.bench.internal.baselines;

import java.util.random.RandomGenerator;

/** Kiefer and Wolfowitz's method: a central difference in each variable. */
public final class KieferWolfowitz extends StochasticApproximation {
    @Override
    public String name() {
        return "kiefer-wolfowitz";
    }

    @Override
    public String description() {
        return "Projected descent on central differences, with averaged iterates.";
    }

    @Override
    int pointsPerGradient(int dimension) {
        return 2 * dimension;
    }

    @Override
    double[] gradient(Sampler sampler, double[] x, double width, RandomGenerator random) {
        double[] gradient = new double[x.length];
        for (int j = 0; j < x.length; j++) {
            double[] ahead = x.clone();
            double[] behind = x.clone();
            ahead[j] = Math.min(1, x[j] + width);
            behind[j] = Math.max(0, x[j] - width);
            gradient[j] = sampler.rise(ahead, behind) / (ahead[j] - behind[j]);
        }
        return gradient;
    }
}
