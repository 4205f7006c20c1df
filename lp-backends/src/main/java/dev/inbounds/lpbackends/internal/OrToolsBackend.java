package dev.inbounds.lpbackends.internal;

import dev.inbounds.core.lp.DirectionLp;
import dev.inbounds.core.lp.LpBackend;
import dev.inbounds.core.lp.LpSolver;
import dev.inbounds.core.problem.BadInputException;
import java.util.Optional;

/** A solver inside OR-Tools. The dependency is optional, so a subclass uses it only in the body of {@link #solve}. */
abstract class OrToolsBackend implements LpBackend {
    @Override
    public Optional<String> unavailableReason() {
        return OrToolsNatives.obstacle();
    }

    @Override
    public LpSolver newSolver() {
        OrToolsNatives.load().ifPresent(reason -> {
            throw new BadInputException(
                    "The LP backend '" + name() + "' cannot run here: " + reason + ". Choose another.");
        });
        return this::solve;
    }

    abstract void solve(DirectionLp lp, double[] h);
}
