package dev.inbounds.core.internal.search;

import dev.inbounds.core.solver.Status;
import java.util.Optional;

/** Ends a run that has no noise. With noise, more observations always help, and only the budget ends it. */
final class Convergence {
    /** With no noise, batches do not grow, so the budget alone would allow more rounds than the model can hold. */
    private static final int MOST_ROUNDS = 60;

    /** Room to improve that is below this share of the spread of all observations is at the limit of the fit's digits. */
    private static final double TOLERANCE = 1e-9;

    /** The second round has observed the point that the first one only predicted. */
    private static final int QUIET_ROUNDS = 2;

    private final Data data;
    private int rounds;
    private int quietRounds;

    Convergence(Data data) {
        this.data = data;
    }

    void note(Optional<Belief> belief) {
        boolean isQuiet = data.isNoiseFree()
                && belief.isPresent()
                && belief.get().roomToImprove()
                        < TOLERANCE * belief.get().aim().goal().table().all().deviation();
        quietRounds = isQuiet ? quietRounds + 1 : 0;
        rounds = data.isNoiseFree() ? rounds + 1 : 0;
    }

    boolean isUnderWay() {
        return status() == Status.BUDGET_SPENT;
    }

    /** The status if the run were to end now. */
    Status status() {
        return quietRounds >= QUIET_ROUNDS
                ? Status.CONVERGED
                : rounds >= MOST_ROUNDS ? Status.STALLED : Status.BUDGET_SPENT;
    }
}
