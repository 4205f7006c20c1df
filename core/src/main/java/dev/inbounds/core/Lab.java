package dev.inbounds.core;

import dev.inbounds.core.internal.random.Seeds;
import dev.inbounds.core.internal.search.DefaultSolver;
import dev.inbounds.core.problem.BadInputException;
import dev.inbounds.core.problem.Observation;
import dev.inbounds.core.problem.Problem;
import java.util.List;
import java.util.Map;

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
        return new Lab(problem, solver.with(Map.of("confidence", confidence)));
    }

    /**
     * This lab, with at most this share of its experiments spent on looking for other optima, as the default solver's setting
     * {@code explore} does. With 0 the first batch stays near the start, and estimates list no other optima.
     *
     * @throws BadInputException unless the share is from 0 to 1
     */
    public Lab withExploration(double share) {
        return new Lab(problem, solver.with(Map.of("explore", share)));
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
        long round = Seeds.derive(seed, String.valueOf(done.size() + pending.size()));
        return Session.over(problem, done, solver, round).suggest(batch, pending);
    }

    /**
     * The best point by these experiments. The status is {@code ESTIMATED}, {@code NO_SIGNAL},
     * {@code NOT_ENOUGH_DATA}, {@code NOT_SHOWN_FEASIBLE} or {@code INFEASIBLE}. No observation is taken, so the result counts none.
     */
    public Result estimate(List<Observation> done) {
        return Session.over(problem, done, solver, 1).result();
    }
}
