package dev.inbounds.core.internal.grid;

import dev.inbounds.core.internal.region.Space;
import dev.inbounds.core.internal.region.UnitSet;
import dev.inbounds.core.problem.Problem;

/** Chooses the form of a problem's feasible set. */
public final class Spaces {
    private Spaces() {}

    /**
     * The feasible set of this problem, for one thread.
     *
     * @throws BadInputException if no feasible point is found, or an equality over continuous variables is not linear
     */
    public static Space of(Problem problem) {
        if (!problem.isContinuous()) {
            return new GridSet(problem);
        }
        return problem.values().stream().anyMatch(Axis::asksForLog) ? new LogSet(problem) : UnitSet.of(problem);
    }
}
