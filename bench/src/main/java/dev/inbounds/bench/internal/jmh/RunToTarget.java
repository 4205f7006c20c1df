package dev.inbounds.bench.internal.jmh;

import dev.inbounds.bench.internal.scoring.Gap;
import dev.inbounds.bench.internal.scoring.Violation;
import dev.inbounds.core.Optimizer;
import dev.inbounds.core.problem.BadInputException;
import dev.inbounds.core.problem.Problem;
import dev.inbounds.core.solver.RunListener;
import dev.inbounds.problems.NamedProblem;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/**
 * One seeded run, up to its first recommendation within a target gap. The same seed gives the same run, so a rehearsal
 * finds that recommendation and a replay, which is what is timed, stops there with no scoring at all.
 */
final class RunToTarget {
    private final Optimizer optimizer;
    private final Problem problem;
    private final End rehearsed;

    /** Where a run ended. */
    record End(long recommendations, long observations, boolean missed) {}

    /** Rehearses the run. */
    RunToTarget(Optimizer optimizer, NamedProblem named, double target) {
        this.optimizer = optimizer;
        this.problem = named.problem();
        this.rehearsed = new Stop(new WithinTarget(named, target), 0).run(optimizer, problem);
    }

    /** Runs again, to the same end. */
    End replay() {
        long last = rehearsed.missed() ? 0 : rehearsed.recommendations();
        End end = new Stop(x -> false, last).run(optimizer, problem);
        if (end.observations() != rehearsed.observations() || end.missed() != rehearsed.missed()) {
            throw new IllegalStateException("The solver '" + optimizer.solver().name() + "' gave two different runs"
                    + " from one seed. It must take all its randomness from Run.random().");
        }
        return end;
    }

    /** Scores recommendations, of which the first is the start. An infeasible one reaches nothing. */
    private static final class WithinTarget implements Predicate<double[]> {
        private final NamedProblem named;
        private final ToDoubleFunction<double[]> mean;
        private final double target;
        private @Nullable Gap gap;
        private @Nullable Violation violation;

        WithinTarget(NamedProblem named, double target) {
            if (named.mean().isEmpty() || named.optimum().isEmpty() || !Violation.isKnown(named)) {
                throw new BadInputException("The problem '" + named.name() + "' has no gap to reach."
                        + " Choose one with an exact mean and a known optimum.");
            }
            this.named = named;
            this.mean = named.mean().orElseThrow();
            this.target = target;
        }

        @Override
        public boolean test(double[] x) {
            double value = mean.applyAsDouble(x);
            if (gap == null || violation == null) {
                gap = Gap.from(named, x);
                violation = new Violation(named, x);
            }
            return gap.of(value) <= target && !(violation.at(x) > 0);
        }
    }

    /** Ends a run at the first recommendation that passes a test or is number {@code last}, counting from 1. */
    private static final class Stop implements RunListener {
        private final Predicate<double[]> reached;
        private final long last;
        private long recommendations;
        private long observations;

        Stop(Predicate<double[]> reached, long last) {
            this.reached = reached;
            this.last = last;
        }

        End run(Optimizer optimizer, Problem problem) {
            try {
                long spent = optimizer.solve(problem, this).observations();
                return new End(recommendations, spent, true);
            } catch (Reached e) {
                return new End(recommendations, observations, false);
            }
        }

        @Override
        public void recommended(long count, double[] x) {
            observations = count;
            if (++recommendations == last || reached.test(x)) {
                throw new Reached();
            }
        }
    }

    /** Unwinds the solver. It has no stack trace, which would be timed. */
    private static final class Reached extends RuntimeException {
        private static final long serialVersionUID = 1L;

        Reached() {
            super("The target is reached.", null, false, false);
        }
    }
}
