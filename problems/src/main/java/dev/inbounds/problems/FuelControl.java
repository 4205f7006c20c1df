package dev.inbounds.problems;

import dev.inbounds.core.problem.BadInputException;
import dev.inbounds.core.problem.Constraint;
import dev.inbounds.core.problem.Problem;
import dev.inbounds.core.problem.Variable;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.random.RandomGenerator;

/**
 * Kushner's Example 2: choose a disturbed system's initial state and its controls, on limited fuel, to minimise the
 * expected sum of the stage costs. One observation simulates one trajectory.
 *
 * <p>The variables are the initial state and then the controls, stage by stage. The fuel used is the sum of the
 * absolute values of all the controls.
 *
 * <p>Users implement {@link Dynamics} and {@link StageCost}. Any method that they gain will have a default.
 */
public final class FuelControl {
    private FuelControl() {}

    /** Begins a system of your own, with this many stages and this much fuel. */
    public static Builder builder(int horizon, double fuel) {
        return new Builder(horizon, fuel);
    }

    /** The paper's F. It may be called from several threads, and must leave the state and the control unchanged. */
    @FunctionalInterface
    public interface Dynamics {
        /** Sets every element of {@code next}, drawing any disturbance from {@code random}. */
        void step(int stage, double[] state, double[] control, RandomGenerator random, double[] next);
    }

    /** The paper's g<sub>i</sub>. It may be called from several threads, and must leave its arguments unchanged. */
    @FunctionalInterface
    public interface StageCost {
        /** The cost of a stage, from 0 to the horizon less one. */
        double at(int stage, double[] state, double[] control);
    }

    /** Collects the components of the state and of the control. */
    public static final class Builder {
        private final int horizon;
        private final double fuel;
        private final List<Variable> states = new ArrayList<>();
        private final List<Variable> controls = new ArrayList<>();

        private Builder(int horizon, double fuel) {
            if (horizon < 1) {
                throw new BadInputException("The horizon is " + horizon + ". Give at least 1 stage.");
            }
            if (!(fuel >= 0 && Double.isFinite(fuel))) {
                throw new BadInputException("The fuel is " + fuel + ". Give a finite amount of 0 or more.");
            }
            this.horizon = horizon;
            this.fuel = fuel;
        }

        /** Adds a component of the state, with the bounds and start of its initial value. Equal bounds fix it. */
        public Builder state(String name, double lower, double upper, double start) {
            states.add(new Variable(name, lower, upper, OptionalDouble.of(start)));
            return this;
        }

        /** Adds a component of the control, with its bounds at every stage. It starts as near to 0 as they allow. */
        public Builder control(String name, double lower, double upper) {
            double idle = lower > 0 ? lower : upper < 0 ? upper : 0;
            controls.add(new Variable(name, lower, upper, OptionalDouble.of(idle)));
            return this;
        }

        /** Finishes the problem. Each variable is named for its component and stage, as in {@code u0}. */
        public Problem minimize(Dynamics dynamics, StageCost cost) {
            Problem.Builder problem = feasibleSet();
            int stages = horizon;
            int stateSize = states.size();
            int controlSize = controls.size();
            ThreadLocal<Trajectory> trajectories =
                    ThreadLocal.withInitial(() -> new Trajectory(stateSize, controlSize));
            return problem.minimize((x, random) -> trajectories.get().simulate(x, stages, dynamics, cost, random));
        }

        private Problem.Builder feasibleSet() {
            if (states.isEmpty() || controls.isEmpty()) {
                throw new BadInputException("The system lacks a state or a control. Add at least one of each.");
            }
            Problem.Builder problem = Problem.builder();
            states.forEach(state -> problem.variable(atStage(state, 0)));
            for (int stage = 0; stage < horizon; stage++) {
                for (Variable control : controls) {
                    problem.variable(atStage(control, stage));
                }
            }
            return problem.constraint(tank(states.size(), fuel));
        }

        private static Variable atStage(Variable component, int stage) {
            String name = component.name();
            String separator = Character.isDigit(name.charAt(name.length() - 1)) ? "_" : "";
            return new Variable(name + separator + stage, component.lower(), component.upper(), component.start());
        }

        private static Constraint tank(int firstControl, double fuel) {
            return Constraint.atMostZero("fuel", x -> {
                        double used = 0;
                        for (int j = firstControl; j < x.length; j++) {
                            used += Math.abs(x[j]);
                        }
                        return used - fuel;
                    })
                    .withGradient((x, gradient) -> {
                        for (int j = 0; j < x.length; j++) {
                            gradient[j] = j < firstControl ? 0 : Math.signum(x[j]);
                        }
                    });
        }
    }

    /** One thread's buffers. */
    private static final class Trajectory {
        private final double[] state;
        private final double[] next;
        private final double[] control;

        Trajectory(int stateSize, int controlSize) {
            state = new double[stateSize];
            next = new double[stateSize];
            control = new double[controlSize];
        }

        double simulate(double[] x, int horizon, Dynamics dynamics, StageCost cost, RandomGenerator random) {
            System.arraycopy(x, 0, state, 0, state.length);
            double total = 0;
            for (int stage = 0; stage < horizon; stage++) {
                System.arraycopy(x, state.length + stage * control.length, control, 0, control.length);
                total += cost.at(stage, state, control);
                if (stage + 1 < horizon) {
                    dynamics.step(stage, state, control, random, next);
                    System.arraycopy(next, 0, state, 0, state.length);
                }
            }
            return total;
        }
    }
}
