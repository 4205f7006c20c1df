package dev.inbounds.core.internal.gate;

import dev.inbounds.core.internal.region.Space;
import dev.inbounds.core.problem.BadInputException;
import dev.inbounds.core.problem.Observation;
import dev.inbounds.core.problem.Outcome;
import dev.inbounds.core.problem.Problem;
import dev.inbounds.core.problem.Values;
import dev.inbounds.core.solver.EarlierObservation;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * The observations from before a run.
 *
 * @param usable those that the solver's coordinates can express
 * @param given how many there were in all
 * @param hasLogScale whether a variable is on one
 */
record Earlier(List<EarlierObservation> usable, int given, boolean hasLogScale) {
    static final Earlier NONE = new Earlier(List.of(), 0, false);

    static Earlier of(List<Observation> observations, Problem problem, Space set) {
        int variables = problem.variables().size();
        TypedPoints typed = new TypedPoints(problem, set);
        List<EarlierObservation> usable = new ArrayList<>();
        for (Observation observation : observations) {
            double[] x = observation.x();
            if (x.length != variables) {
                throw new BadInputException("An earlier observation has " + x.length + " settings, but the problem has "
                        + variables + " variables. Give one for each variable, in their order.");
            }
            if (typed.fit(x)) {
                Outcome outcome = problem.complete(x, observation.outcome());
                usable.add(new Converted(
                        set.toUnit(x),
                        problem.sense().sign() * outcome.value(),
                        Outputs.constraintsOf(outcome, problem)));
            }
        }
        return new Earlier(
                List.copyOf(usable),
                observations.size(),
                problem.values().stream().anyMatch(own -> own.scale().equals(Optional.of(Values.Scale.LOG))));
    }

    Optional<String> note() {
        return usable.size() == given
                ? Optional.empty()
                : Optional.of("Set aside " + (given - usable.size()) + " of the " + given
                        + " earlier observations, for breaking an equality or a fixed value"
                        + (hasLogScale ? ", or not being positive on a log scale." : "."));
    }

    private static final class Converted implements EarlierObservation {
        private final double[] x;
        private final double value;
        private final double[] constraints;

        Converted(double[] x, double value, double[] constraints) {
            this.x = x;
            this.value = value;
            this.constraints = constraints;
        }

        @Override
        public double[] x() {
            return x.clone();
        }

        @Override
        public double value() {
            return value;
        }

        @Override
        public double[] constraints() {
            return constraints.clone();
        }
    }
}
