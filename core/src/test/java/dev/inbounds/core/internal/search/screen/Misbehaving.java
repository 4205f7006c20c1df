package dev.inbounds.core.internal.search.screen;

import dev.inbounds.core.Optimizer;
import dev.inbounds.core.Result;
import dev.inbounds.core.problem.Outcome;
import dev.inbounds.core.problem.Problem;
import dev.inbounds.core.problem.RandomStream;
import dev.inbounds.core.problem.Sense;
import dev.inbounds.core.problem.Simulator;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicLong;
import java.util.random.RandomGenerator;
import java.util.stream.DoubleStream;

/** Simulators whose results are wild, with their true means. */
final class Misbehaving {
    private Misbehaving() {}

    /** What a simulator reports. */
    @FunctionalInterface
    interface Fault {
        /** Given the value that it should report, and the number of its calls so far, this one included. */
        double report(double value, double[] x, long call, RandomGenerator random);
    }

    static final Fault NONE = (value, x, call, random) -> value;

    static Fault marker(double marker) {
        return (value, x, call, random) -> random.nextDouble() < 0.01 ? marker : value;
    }

    static Fault once(double wild) {
        return (value, x, call, random) -> call == 150 ? wild : value;
    }

    static Fault blowUps(double chance, double size) {
        return (value, x, call, random) -> random.nextDouble() < chance ? value + size : value;
    }

    /** With a size of 100, the least mean is 1.09, at (0.55, 0.3). */
    static Fault risky(double size) {
        return (value, x, call, random) -> random.nextDouble() < 0.25 * (x[0] - 0.55) ? value + size : value;
    }

    static Fault drift(double perThousand) {
        return (value, x, call, random) -> value + perThousand * (double) call / 1000;
    }

    /** The least is 1, at (0.7, 0.3, 0.3, ...). */
    static double bowl(double[] x) {
        double sum = 1;
        for (int j = 0; j < x.length; j++) {
            sum += 4 * Math.pow(x[j] - (j == 0 ? 0.7 : 0.3), 2);
        }
        return sum;
    }

    /** The bowl with a noise of 0.1; upside down, fault and all, if it is to be maximised. */
    static Problem bowl(int variables, Sense sense, Fault fault) {
        Problem.Builder builder = Problem.builder();
        for (int j = 0; j < variables; j++) {
            builder.variable("x" + j, 0, 1, j == 0 ? 0.4 : 0.5);
        }
        AtomicLong calls = new AtomicLong();
        return builder.constraint("cap", x -> x[0] + x[1] - 1.2)
                .simulate(
                        sense,
                        (x, random) -> Outcome.of(sense.sign()
                                * fault.report(
                                        bowl(x) + 0.1 * random.nextGaussian(), x, calls.incrementAndGet(), random)));
    }

    static Result solve(Problem problem, int budget, int seed) {
        return Optimizer.withBudget(budget).seed(seed).solve(problem);
    }

    /** A two-mass servo under delayed PID control, in its gains or in their logarithms. Unstable gains cost 1e100 and more. */
    static Problem servo(boolean inLogarithms) {
        double[][] ranges = {{0.1, 100, 2}, {0.01, 100, 1}, {0.01, 10, 0.5}, {0.001, 1, 0.05}};
        Problem.Builder builder = Problem.builder();
        for (int j = 0; j < ranges.length; j++) {
            double[] range = Arrays.stream(ranges[j])
                    .map(end -> inLogarithms ? Math.log10(end) : end)
                    .toArray();
            builder.variable("gain" + j, range[0], range[1], range[2]);
        }
        return builder.simulate(Sense.MINIMIZE, new Simulator() {
            @Override
            public boolean allowsCommonRandomNumbers() {
                return inLogarithms;
            }

            @Override
            public Outcome observe(double[] x, RandomStream random) {
                return Outcome.of(servoCost(gains(x, inLogarithms), random));
            }
        });
    }

    /** Over 300 seeds of its own, which leave an error of about 0.001. */
    static double servoMean(double[] x, boolean inLogarithms) {
        RandomGenerator random = new SplittableRandom(1);
        return DoubleStream.generate(() -> servoCost(gains(x, inLogarithms), random))
                .limit(300)
                .average()
                .orElseThrow();
    }

    private static double[] gains(double[] x, boolean inLogarithms) {
        return inLogarithms ? Arrays.stream(x).map(one -> Math.pow(10, one)).toArray() : x;
    }

    /** Tracking error and effort, for kp, ki, kd and the filter's time constant. */
    private static double servoCost(double[] gains, RandomGenerator random) {
        double dt = 0.01;
        double inertia = 0.05 * (1 + 0.15 * random.nextDouble(-1, 1));
        double load = 0.5 + 0.3 * random.nextGaussian();
        double[] position = new double[2];
        double[] speed = new double[2];
        double[] delayed = new double[2];
        double integral = 0;
        double filtered = 0;
        double total = 0;
        for (int k = 0; k < 400; k++) {
            double seen = position[0] + 0.004 * random.nextGaussian();
            double change = dt / (gains[3] + dt) * (seen - filtered);
            integral += (1 - seen) * dt;
            filtered += change;
            double effort = gains[0] * (1 - seen) + gains[1] * integral - gains[2] * change / dt;
            double spring = 30 * (position[0] - position[1]) + 0.05 * (speed[0] - speed[1]);
            speed[0] += dt * (delayed[1] - spring - 0.05 * speed[0]) / 0.05;
            speed[1] += dt * (spring - (k >= 200 ? load : 0)) / inertia;
            position[0] += dt * speed[0];
            position[1] += dt * speed[1];
            delayed[1] = delayed[0];
            delayed[0] = effort;
            total += dt * ((1 - position[1]) * (1 - position[1]) + 0.004 * effort * effort);
        }
        return total;
    }
}
