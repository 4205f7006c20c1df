package dev.inbounds.bench.solvers;

import dev.inbounds.core.Optimizer;
import dev.inbounds.core.Result;
import dev.inbounds.core.solver.Estimate;
import dev.inbounds.problems.NamedProblem;
import java.util.Optional;

/**
 * One run of the default solver, scored against the exact mean.
 *
 * @param gap 1 at the start and 0 at the optimum
 * @param truth the exact mean at the answer
 * @param estimate what the solver said of that mean
 * @param infeasible how many of the observations and the answer were outside the feasible set
 * @param seconds the time of the whole run, with the objective's and the witness's
 */
record Trial(double gap, double truth, Optional<Estimate> estimate, long infeasible, double seconds) {
    static Trial run(NamedProblem named, long budget, long seed) {
        Witness witness = new Witness(named.problem());
        Optimizer optimizer =
                Optimizer.withBudget(budget).solver("default").seed(seed).build();
        long began = System.nanoTime();
        Result result = optimizer.solve(witness.watched());
        double seconds = (System.nanoTime() - began) / 1e9;
        return new Trial(
                Gaps.of(named, result.x()),
                named.mean().orElseThrow().applyAsDouble(result.x()),
                result.estimate(),
                witness.outside() + (witness.allows(result.x()) ? 0 : 1),
                seconds);
    }

    boolean covered() {
        return estimate.filter(e -> e.lower() <= truth && truth <= e.upper()).isPresent();
    }

    double error() {
        return Math.abs(estimate.orElseThrow().value() - truth);
    }

    double halfWidth() {
        return (estimate.orElseThrow().upper() - estimate.orElseThrow().lower()) / 2;
    }
}
