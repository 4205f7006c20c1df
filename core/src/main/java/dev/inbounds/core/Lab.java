package dev.inbounds.core;

import dev.inbounds.core.internal.gate.CheckedLp;
import dev.inbounds.core.internal.gate.Gate;
import dev.inbounds.core.internal.gate.TypedPoints;
import dev.inbounds.core.internal.lp.BuiltinBackend;
import dev.inbounds.core.internal.random.Seeds;
import dev.inbounds.core.internal.region.UnitSet;
import dev.inbounds.core.internal.search.DefaultSolver;
import dev.inbounds.core.problem.BadInputException;
import dev.inbounds.core.problem.Observation;
import dev.inbounds.core.problem.Problem;
import java.util.List;

/**
 * The default solver for experiments that are made elsewhere. It never calls the problem's objective and keeps no state:
 * each answer comes from the observations given, in whatever order. They need not be feasible. Immutable.
 */
public final class Lab {
    private final Problem problem;
    private final DefaultSolver solver;

    private Lab(Problem problem, DefaultSolver solver) {
        this.solver = solver;
        this.problem = problem;
    }

    /** A lab for this problem. */
    public static Lab of(Problem problem) {
        return new Lab(problem, new DefaultSolver());
    }

    /**
     * This lab, with estimates that meet all the noisy constraints with at least this chance; 0.95 by default.
     *
     * @throws BadInputException unless the chance is at least 0.5 and below 1
     */
    public Lab withConfidence(double confidence) {
        return new Lab(problem, new DefaultSolver(confidence));
    }

    /**
     * The next experiments, all feasible, in a random order. A point that is there twice is to be observed twice.
     *
     * @param done the experiments that have been made
     * @param pending the points of those that are planned, which the batch complements
     * @param batch how many experiments to suggest
     * @param seed the same seed and data give the same batch
     */
    public List<double[]> suggest(List<Observation> done, List<double[]> pending, int batch, long seed) {
        if (batch < 1) {
            throw new BadInputException("The batch is " + batch + ". Ask for at least 1 experiment.");
        }
        // Each round of one sheet gets other random choices.
        Gate gate = open(done, Seeds.derive(seed, String.valueOf(done.size() + pending.size())), lp());
        UnitSet set = gate.feasibleSet();
        List<double[]> planned = pending.stream()
                .filter(new TypedPoints(problem, set)::fit)
                .map(set::toUnit)
                .toList();
        return DefaultSolver.suggest(gate, planned, batch).stream()
                .map(set::toUser)
                .toList();
    }

    /**
     * The best point by these experiments. The status is {@code ESTIMATED}, {@code NO_SIGNAL},
     * {@code NOT_ENOUGH_DATA}, {@code NOT_SHOWN_FEASIBLE} or {@code INFEASIBLE}. No observation is taken, so the result counts none.
     */
    public Result estimate(List<Observation> done) {
        CheckedLp lp = lp();
        Gate gate = open(done, 1, lp);
        return new Result(problem, gate, lp, solver.estimate(gate));
    }

    private Gate open(List<Observation> done, long seed, CheckedLp lp) {
        Gate gate = new Gate(problem, 0, seed, lp, List.of());
        gate.remember(done);
        return gate;
    }

    private static CheckedLp lp() {
        return new CheckedLp(BuiltinBackend::new);
    }
}
