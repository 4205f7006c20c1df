package dev.inbounds.core.internal.search;

import static dev.inbounds.core.internal.search.parameters.Parameter.EXACT_TOLERANCE;
import static dev.inbounds.core.internal.search.parameters.Parameter.MOST_EXACT_ROUNDS;
import static dev.inbounds.core.internal.search.parameters.Parameter.QUIET_ROUNDS;

import dev.inbounds.core.internal.search.observations.Observations;
import dev.inbounds.core.internal.search.parameters.Parameters;
import dev.inbounds.core.internal.search.step.Iterate;
import dev.inbounds.core.solver.Status;
import java.util.Optional;

/** Ends a run that has no noise. With noise, more observations always help, and only the budget ends it. */
final class Convergence {
    private final Observations data;
    private final Parameters parameters;
    private int rounds;
    private int quietRounds;

    Convergence(Observations data, Parameters parameters) {
        this.data = data;
        this.parameters = parameters;
    }

    void note(Optional<Iterate> iterate) {
        boolean isQuiet =
                data.isNoiseFree() && iterate.filter(this::expectsNoImprovement).isPresent();
        quietRounds = isQuiet ? quietRounds + 1 : 0;
        rounds = data.isNoiseFree() ? rounds + 1 : 0;
    }

    private boolean expectsNoImprovement(Iterate iterate) {
        return iterate.expectedImprovement()
                < parameters.get(EXACT_TOLERANCE)
                        * iterate.subproblem().objective().table().all().deviation();
    }

    boolean isUnderWay() {
        return status() == Status.BUDGET_SPENT;
    }

    /** The status if the run were to end now. */
    Status status() {
        return quietRounds >= parameters.count(QUIET_ROUNDS)
                ? Status.CONVERGED
                : rounds >= parameters.count(MOST_EXACT_ROUNDS) ? Status.STALLED : Status.BUDGET_SPENT;
    }
}
