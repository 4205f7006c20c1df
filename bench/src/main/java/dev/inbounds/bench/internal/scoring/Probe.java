package dev.inbounds.bench.internal.scoring;

import dev.inbounds.core.Optimizer;
import dev.inbounds.core.Result;
import dev.inbounds.core.problem.Problem;
import dev.inbounds.core.solver.Estimate;
import dev.inbounds.core.solver.Run;
import dev.inbounds.core.solver.Solver;
import dev.inbounds.core.solver.Status;

/** Looks at a problem's start through the gate, and so sees exactly what every solver is given. */
public final class Probe {
    private Probe() {}

    /** The feasible start, in the user's units. Nothing is observed. */
    public static double[] start(Problem problem) {
        return atStart(problem).x();
    }

    /** The result of a run that stays at the start, with its notes. Nothing is observed. */
    public static Result atStart(Problem problem) {
        return Optimizer.withBudget(1).solver(new StayPut(false)).solve(problem);
    }

    /** One observation at the start, in the user's sign. */
    public static double observeStart(Problem problem) {
        return Optimizer.withBudget(1)
                .solver(new StayPut(true))
                .solve(problem)
                .estimate()
                .orElseThrow()
                .value();
    }

    private record StayPut(boolean observes) implements Solver {
        @Override
        public String name() {
            return "stay-put";
        }

        @Override
        public String description() {
            return "Answers with the start.";
        }

        @Override
        public boolean takesNoisyConstraints() {
            return true;
        }

        @Override
        public Status solve(Run run) {
            if (observes) {
                double[] start = run.feasibleSet().start();
                run.recommend(
                        start, new Estimate(run.observe(start), Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY));
            }
            return Status.STALLED;
        }
    }
}
