package dev.inbounds.problems.internal.builtin;

import dev.inbounds.core.internal.geometry.Vectors;
import dev.inbounds.core.problem.Problem;
import dev.inbounds.core.problem.Sense;
import dev.inbounds.problems.NamedProblem;
import java.util.Arrays;
import java.util.random.RandomGenerator;
import org.hipparchus.distribution.continuous.NormalDistribution;

/**
 * Five hedges for a book of 100, against a market that is calm or crashes. One observation is a sample quantile: the
 * fifth largest loss of 100 scenarios.
 */
final class ValueAtRisk {
    private static final int SCENARIOS = 100;
    private static final int RANK = 5;
    private static final double BOOK = 100;
    private static final double BOOK_SD = 0.01;
    private static final double CRASH_CHANCE = 0.08;
    private static final Regime CALM = new Regime(-0.005, 0.04, new double[] {1, 0.8, 0.3, 1.2, 0.1});
    private static final Regime CRASH = new Regime(0.15, 0.08, new double[] {0.9, 0.4, 1.1, 0.7, 0.6});

    /** For each unit of a hedge, its price and the sd of the part of its return that the market does not explain. */
    private static final double[] CARRY = {0.008, 0.002, 0.012, 0.005, 0.006};

    private static final double[] BASIS_SD = {0.03, 0.025, 0.04, 0.05, 0.02};
    private static final double[] BEST = {36.4435723, 33.6987705, 15.9787595, 12.9674515, 34.5713291};

    /** The market's fall is normal, and each hedge pays a multiple of it. */
    @SuppressWarnings("ArrayRecordComponent")
    private record Regime(double meanFall, double sd, double[] payout) {
        double exposure(double[] x) {
            return BOOK - Vectors.dot(payout, x);
        }

        NormalDistribution loss(double[] x) {
            double variance = Math.pow(exposure(x) * sd, 2) + Math.pow(BOOK * BOOK_SD, 2);
            for (int j = 0; j < x.length; j++) {
                variance += Math.pow(x[j] * BASIS_SD[j], 2);
            }
            return new NormalDistribution(exposure(x) * meanFall + Vectors.dot(CARRY, x), Math.sqrt(variance));
        }
    }

    private ValueAtRisk() {}

    static NamedProblem named() {
        Problem.Builder hedges = Problem.builder();
        for (int j = 0; j < CARRY.length; j++) {
            hedges.variable("hedge" + (j + 1), 0, 200, 5);
        }
        return NamedProblem.builder(
                        "value-at-risk", hedges.simulate(Sense.MINIMIZE, new SharedSeeds(ValueAtRisk::quantile)))
                .description("The 95% quantile of a hedged book's loss, from 100 scenarios of calm or crash.")
                .source("Value-at-risk minimisation under a normal mixture, with numbers chosen for Inbounds")
                .mean(x -> meanQuantile(CALM.loss(x), CRASH.loss(x)))
                .optimum(4.44273040505)
                .optimalPoint(BEST)
                .smooth(true)
                .build();
    }

    private static double quantile(double[] x, RandomGenerator random) {
        double[] losses = new double[SCENARIOS];
        for (int i = 0; i < SCENARIOS; i++) {
            Regime regime = random.nextDouble() < CRASH_CHANCE ? CRASH : CALM;
            double fall = regime.meanFall() + regime.sd() * random.nextGaussian();
            losses[i] = regime.exposure(x) * fall + BOOK * BOOK_SD * random.nextGaussian();
            for (int j = 0; j < x.length; j++) {
                losses[i] += x[j] * (CARRY[j] + BASIS_SD[j] * random.nextGaussian());
            }
        }
        Arrays.sort(losses);
        return losses[SCENARIOS - RANK];
    }

    /**
     * The integral of t n C(n - 1, r - 1) S^(r - 1) (1 - S)^(n - r) f(t), the density of the r-th largest of n losses with
     * survival function S and density f. The integrand is analytic and vanishes at both ends, so the trapezoidal rule
     * converges geometrically.
     */
    static double meanQuantile(NormalDistribution calm, NormalDistribution crash) {
        double from = calm.getMean() - 2 * calm.getStandardDeviation();
        double to = Math.max(
                calm.getMean() + 6 * calm.getStandardDeviation(), crash.getMean() + 6 * crash.getStandardDeviation());
        double step = Math.min(calm.getStandardDeviation(), crash.getStandardDeviation()) / 16;
        double mass = 0;
        double moment = 0;
        for (int i = 0; from + i * step < to; i++) {
            double t = from + i * step;
            double below =
                    (1 - CRASH_CHANCE) * calm.cumulativeProbability(t) + CRASH_CHANCE * crash.cumulativeProbability(t);
            double density = Math.pow(1 - below, RANK - 1)
                    * Math.pow(below, SCENARIOS - RANK)
                    * ((1 - CRASH_CHANCE) * calm.density(t) + CRASH_CHANCE * crash.density(t));
            mass += density;
            moment += t * density;
        }
        return moment / mass;
    }
}
