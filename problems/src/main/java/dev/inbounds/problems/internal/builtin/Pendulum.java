package dev.inbounds.problems.internal.builtin;

import dev.inbounds.core.problem.Problem;
import dev.inbounds.problems.FuelControl;
import dev.inbounds.problems.NamedProblem;
import java.util.Arrays;
import java.util.Random;
import java.util.random.RandomGenerator;
import org.hipparchus.linear.CholeskyDecomposition;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;

/** Example 2 with nonlinear dynamics. No formula gives the mean, so fixed replications stand in for it. */
final class Pendulum {
    private static final int HORIZON = 10;
    private static final double FUEL = 2;
    private static final double DT = 0.5;
    private static final double DISTURBANCE = 0.1;
    private static final double[] BEST = {2, -0.341909924495, 0, 0, 0.666230099103, 1, 0.333769900897, 0, 0, 0, 0, 0};

    private Pendulum() {}

    static NamedProblem named() {
        Problem problem = FuelControl.builder(HORIZON, FUEL)
                .state("angle", 2, 3, 2.5)
                .state("rate", -0.5, 0.5, 0)
                .control("u", -1, 1)
                .minimize(Pendulum::step, (stage, s, u) -> s[0] * s[0] + 0.5 * s[1] * s[1] + 0.1 * u[0] * u[0]);
        return NamedProblem.builder("fuel-pendulum", problem)
                .description("Damp a disturbed pendulum on limited fuel: one simulated swing per observation.")
                .source("Kushner (1974), Example 2, with dynamics and costs chosen for Inbounds")
                .mean(x -> average(problem, x))
                .meanIsEstimated(true)
                .optimum(13.922015971)
                .optimalPoint(BEST)
                .convex(false)
                .smooth(false)
                .build();
    }

    /** Semi-implicit Euler, which adds no energy of its own. */
    private static void step(int stage, double[] state, double[] torque, RandomGenerator random, double[] next) {
        next[1] = state[1] + DT * (torque[0] - Math.sin(state[0])) + DISTURBANCE * random.nextGaussian();
        next[0] = state[0] + DT * next[1];
    }

    private static double average(Problem problem, double[] x) {
        double sum = 0;
        for (double[] draws : Replications.DRAWS) {
            sum += problem.objective().observe(x, new Replay(draws));
        }
        return sum / Replications.DRAWS.length;
    }

    /**
     * Drawn on first use. Mirrored pairs with exactly unit covariance average any cubic in the disturbances without
     * error, which a thousand plain draws would not.
     */
    private static final class Replications {
        private static final int PAIRS = 512;
        private static final double[][] DRAWS = draw();

        private static double[][] draw() {
            // Java specifies this generator's algorithm, so the stated optimum holds on every platform.
            Random random = new Random(1);
            double[][] plain = new double[PAIRS][HORIZON - 1];
            for (double[] row : plain) {
                Arrays.setAll(row, stage -> random.nextGaussian());
            }
            RealMatrix z = MatrixUtils.createRealMatrix(plain);
            RealMatrix root = new CholeskyDecomposition(z.transposeMultiply(z).scalarMultiply(1.0 / PAIRS)).getLT();
            RealMatrix white = z.multiply(MatrixUtils.inverse(root));
            RealMatrix mirrored = white.scalarMultiply(-1);
            double[][] draws = new double[2 * PAIRS][];
            Arrays.setAll(draws, i -> (i < PAIRS ? white : mirrored).getRow(i % PAIRS));
            return draws;
        }
    }
}
