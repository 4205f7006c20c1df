package dev.inbounds.problems.internal.builtin;

import dev.inbounds.core.internal.geometry.Vectors;
import dev.inbounds.core.problem.Problem;
import dev.inbounds.problems.FuelControl;
import dev.inbounds.problems.NamedProblem;
import java.util.random.RandomGenerator;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;

/** Example 2 with vector controls: a craft near a station in orbit. The state is (x, y, vx, vy), with x radial. */
final class Rendezvous {
    private static final int HORIZON = 6;
    private static final double FUEL = 2;
    private static final double ORBIT_RATE = 0.1;
    private static final double DISTURBANCE = 0.1;
    private static final double VELOCITY_WEIGHT = 0.5;
    private static final double CONTROL_WEIGHT = 0.1;

    /** One Euler step, of unit length, of Hill's equations: x'' = 3n²x + 2n y' and y'' = -2n x'. */
    private static final double[][] DRIFT = {
        {1, 0, 1, 0}, {0, 1, 0, 1}, {3 * ORBIT_RATE * ORBIT_RATE, 0, 1, 2 * ORBIT_RATE}, {0, 0, -2 * ORBIT_RATE, 1}
    };

    private static final double[] BEST = {
        2, -3, -0.2, 0.2, -0.671380295294, 0.680534375575, 0, 0, 0, -0.648085329131, 0, 0, 0, 0, 0, 0
    };

    private Rendezvous() {}

    static NamedProblem named() {
        Problem problem = FuelControl.builder(HORIZON, FUEL)
                .state("x", 2, 3, 2.5)
                .state("y", -4, -3, -3.5)
                .state("vx", -0.2, 0.2, 0)
                .state("vy", -0.2, 0.2, 0)
                .control("ux", -1, 1)
                .control("uy", -1, 1)
                .minimize(Rendezvous::step, Rendezvous::cost);
        double[] calm = new double[2 * (HORIZON - 1)];
        double costOfNoise = costOfNoise();
        return NamedProblem.builder("fuel-rendezvous", problem)
                .description("Dock in a plane with two thrusters on one tank: one simulated approach per observation.")
                .source("Kushner (1974), Example 2, with dynamics and costs chosen for Inbounds")
                .mean(x -> problem.objective().observe(x, new Replay(calm)) + costOfNoise)
                .optimum(33.152490022)
                .optimalPoint(BEST)
                .convex(true)
                .smooth(false)
                .build();
    }

    private static void step(int stage, double[] state, double[] thrust, RandomGenerator random, double[] next) {
        for (int axis = 0; axis < 2; axis++) {
            next[axis] = Vectors.dot(DRIFT[axis], state);
            next[2 + axis] = Vectors.dot(DRIFT[2 + axis], state) + thrust[axis] + DISTURBANCE * random.nextGaussian();
        }
    }

    private static double cost(int stage, double[] s, double[] thrust) {
        return s[0] * s[0]
                + s[1] * s[1]
                + VELOCITY_WEIGHT * (s[2] * s[2] + s[3] * s[3])
                + CONTROL_WEIGHT * Vectors.dot(thrust, thrust);
    }

    /** What the state's covariance, P' = A P A' + Q, adds to the mean cost. The controls do not affect it. */
    private static double costOfNoise() {
        double variance = DISTURBANCE * DISTURBANCE;
        RealMatrix a = MatrixUtils.createRealMatrix(DRIFT);
        RealMatrix q = MatrixUtils.createRealDiagonalMatrix(new double[] {0, 0, variance, variance});
        RealMatrix weights =
                MatrixUtils.createRealDiagonalMatrix(new double[] {1, 1, VELOCITY_WEIGHT, VELOCITY_WEIGHT});
        RealMatrix p = q;
        double total = 0;
        for (int stage = 1; stage < HORIZON; stage++) {
            total += weights.multiply(p).getTrace();
            p = a.multiply(p).multiplyTransposed(a).add(q);
        }
        return total;
    }
}
