package dev.inbounds.core.internal.kushner;

import dev.inbounds.core.solver.Run;

/**
 * The budget of a run, less the observations kept back to estimate the objective at its answer.
 *
 * @param run the run
 * @param reserve the number kept back
 */
record Allowance(Run run, long reserve) {
    /** The number of observations that may still go into the search. */
    long left() {
        return run.remaining() - reserve;
    }
}
