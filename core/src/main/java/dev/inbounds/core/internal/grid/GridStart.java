package dev.inbounds.core.internal.grid;

import dev.inbounds.core.internal.random.SeededStream;
import dev.inbounds.core.problem.BadInputException;
import java.util.List;
import java.util.Optional;
import java.util.random.RandomGenerator;

/** Finds the start of a problem with discrete variables, from its constraints alone. */
final class GridStart {
    private static final int RESTARTS = 200;

    private GridStart() {}

    /**
     * A feasible point near this one.
     *
     * @throws BadInputException if none is found
     */
    static double[] near(double[] wish, GridSet set) {
        Repair repair = new Repair(set, List.of());
        RandomGenerator random = new SeededStream(1);
        Optional<double[]> found = repair.near(wish);
        for (int k = 0; k < RESTARTS && found.isEmpty(); k++) {
            found = repair.near(set.toUnit(set.axes().stream()
                    .mapToDouble(axis -> Dependence.draw(axis.values(), random))
                    .toArray()));
        }
        return found.orElseThrow(
                () -> new BadInputException(
                        "The search for a feasible point gave up, though there may be one. Give a feasible start, or relax a constraint."));
    }
}
