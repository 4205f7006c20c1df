package dev.inbounds.core.internal.search.inference;

import dev.inbounds.core.internal.search.step.OutputPosterior;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/**
 * Shows an answer on a grid to be feasible by its own replicates. One level can change a constraint by more than a smooth model
 * allows for, as the agent does who makes a queue stable, and the search picks the very points at which the model errs low.
 *
 * <p>The reserve goes to the best point that it is likely to prove. If the first part refutes that, the rest goes to a safer
 * one; if it proves it, to a better one. The answer is the best point that was proved.
 */
final class Proof {
    private final long reserve;
    private final List<double[]> tried = new ArrayList<>();

    Proof(long reserve) {
        this.reserve = reserve;
    }

    /** The replicates that a point can still get, with this much of the budget left. */
    long replicates(long remaining) {
        return Math.min(reserve, remaining);
    }

    /** Notes a point that a part of the reserve went to. */
    void add(double[] x) {
        tried.add(x);
    }

    /** The point to replicate next, or with no budget left, the answer. */
    double[] choose(BackOff backOff, Optional<OutputPosterior> loss, long remaining) {
        Comparator<double[]> byLoss = Comparator.comparingDouble(
                x -> loss.map(output -> output.posterior().mean().value(x)).orElse(0.0));
        Optional<double[]> proved =
                tried.stream().filter(backOff::isShownFeasible).min(byLoss);
        if (remaining == 0 && proved.isPresent()) {
            return proved.get();
        }
        Optional<double[]> promising =
                tried.stream().filter(x -> backOff.isWorthKeeping(x, remaining)).min(byLoss);
        if (proved.isEmpty() && promising.isPresent()) {
            return promising.get();
        }
        double[] next = backOff.answer();
        return promising.filter(x -> byLoss.compare(x, next) <= 0).orElse(next);
    }
}
