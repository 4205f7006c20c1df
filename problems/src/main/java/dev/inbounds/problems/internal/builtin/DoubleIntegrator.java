package dev.inbounds.problems.internal.builtin;

import dev.inbounds.core.problem.Outcome;
import dev.inbounds.core.problem.Problem;
import dev.inbounds.core.problem.Sense;
import dev.inbounds.problems.FuelControl;
import dev.inbounds.problems.NamedProblem;
import java.util.Optional;
import java.util.random.RandomGenerator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A mass on a line whose velocity is disturbed at each step. A point is (p0, v0, u0, u1, ...). The state stays in two
 * local variables, because benchmarks compare a solver's overhead with the cost of this simulation.
 */
final class DoubleIntegrator {
    private static final int USUAL_HORIZON = 10;
    private static final double USUAL_FUEL = 2;
    private static final Pattern OTHER_SIZES =
            Pattern.compile("fuel-control-([1-9]\\d?)-fuel-(\\d{1,6}(?:\\.\\d{1,6})?)");

    private static final double DT = 0.5;
    private static final double DISTURBANCE = 0.1;
    private static final double VELOCITY_WEIGHT = 0.5;
    private static final double CONTROL_WEIGHT = 0.1;

    /** The disturbances alone give a mean miss of 0.8125, and the best controls without a cap give 0.977. */
    private static final double MISS_CAP = 0.9;

    private DoubleIntegrator() {}

    /** The catalogue's {@code fuel-control}. */
    static NamedProblem named() {
        return named("fuel-control", USUAL_HORIZON, USUAL_FUEL);
    }

    /** The same system with another horizon and fuel, such as {@code fuel-control-20-fuel-3}. */
    static Optional<NamedProblem> find(String name) {
        Matcher member = OTHER_SIZES.matcher(name);
        return member.matches()
                ? Optional.of(named(name, Integer.parseInt(member.group(1)), Double.parseDouble(member.group(2))))
                : Optional.empty();
    }

    private static NamedProblem named(String name, int horizon, double fuel) {
        double costOfNoise = spread(horizon).cost();
        NamedProblem.Builder named = NamedProblem.builder(
                        name, feasibleSet(horizon, fuel).minimize(DoubleIntegrator::cost))
                .description("Bring a disturbed double integrator to rest at the origin on limited fuel: one simulated"
                        + " trajectory per observation.")
                .source("Kushner (1974), Example 2, with dynamics and costs chosen for Inbounds")
                .definition("double integrator, fuel " + Double.toHexString(fuel))
                .mean(x -> cost(x, null) + costOfNoise)
                .convex(true)
                .smooth(false);
        if (horizon == USUAL_HORIZON && fuel == USUAL_FUEL) {
            named.optimum(12.44222598)
                    .optimalPoint(
                            2,
                            -0.5,
                            -0.74230028315,
                            0,
                            0.0883157877038,
                            0.665693206839,
                            0.495288234547,
                            0.00840248776,
                            0,
                            0,
                            0,
                            0);
        }
        return named.build();
    }

    /** The catalogue's {@code fuel-terminal}. The miss is the last state's squared distance from rest at the origin. */
    static NamedProblem withCappedMiss() {
        Problem.Builder feasibleSet = feasibleSet(USUAL_HORIZON, USUAL_FUEL);
        Score spread = spread(USUAL_HORIZON);
        Problem problem = feasibleSet.noisyConstraint("miss", MISS_CAP).simulate(Sense.MINIMIZE, (x, random) -> {
            Score flight = fly(x, random);
            return Outcome.of(flight.cost(), flight.miss());
        });
        return NamedProblem.builder("fuel-terminal", problem)
                .description(
                        "Steer a disturbed double integrator on limited fuel, under a cap on the mean squared miss at the end.")
                .source("After Kushner (1974), Example 2, with dynamics and costs chosen for Inbounds")
                .mean(x -> cost(x, null) + spread.cost())
                .noisyMean(x -> fly(x, null).miss() + spread.miss())
                .optimum(12.4613561241)
                .optimalPoint(
                        2, -0.5, -0.6949898645692, 0, 0, 0.655646894338, 0.5288097179772, 0.1205535231156, 0, 0, 0, 0)
                .convex(true)
                .smooth(false)
                .build();
    }

    /** The variables and the tank of the general builder, whose simulation is dropped for the faster one here. */
    private static Problem.Builder feasibleSet(int horizon, double fuel) {
        return FuelControl.builder(horizon, fuel)
                .state("p", 2, 3, 2.5)
                .state("v", -0.5, 0.5, 0)
                .control("u", -1.5, 1.5)
                .minimize((stage, state, control, random, next) -> {}, (stage, state, control) -> 0)
                .toBuilder();
    }

    /** As {@link #cost}, which must allocate nothing, but on to the state after the last stage. */
    private static Score fly(double[] x, @Nullable RandomGenerator random) {
        double p = x[0];
        double v = x[1];
        double total = 0;
        for (int j = 2; j < x.length; j++) {
            double u = x[j];
            total += p * p + VELOCITY_WEIGHT * v * v + CONTROL_WEIGHT * u * u;
            p += DT * v + DT * DT / 2 * u;
            v += DT * u + (random == null ? 0 : DISTURBANCE * random.nextGaussian());
        }
        return new Score(total, p * p + v * v);
    }

    /** The cost of one trajectory or, with no randomness, of the mean trajectory. */
    private static double cost(double[] x, @Nullable RandomGenerator random) {
        double p = x[0];
        double v = x[1];
        double total = 0;
        for (int j = 2; j < x.length; j++) {
            double u = x[j];
            total += p * p + VELOCITY_WEIGHT * v * v + CONTROL_WEIGHT * u * u;
            p += DT * v + DT * DT / 2 * u;
            v += DT * u;
            // The state after the last stage costs nothing, so it needs no draw.
            if (random != null && j + 1 < x.length) {
                v += DISTURBANCE * random.nextGaussian();
            }
        }
        return total;
    }

    /** What the state's covariance, P' = A P A' + Q, adds to the means. The controls do not affect it. */
    private static Score spread(int horizon) {
        double pp = 0;
        double pv = 0;
        double vv = 0;
        double total = 0;
        for (int stage = 0; stage < horizon; stage++) {
            total += pp + VELOCITY_WEIGHT * vv;
            pp += 2 * DT * pv + DT * DT * vv;
            pv += DT * vv;
            vv += DISTURBANCE * DISTURBANCE;
        }
        return new Score(total, pp + vv);
    }

    private record Score(double cost, double miss) {}
}
