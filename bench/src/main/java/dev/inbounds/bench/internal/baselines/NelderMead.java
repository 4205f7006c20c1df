package dev.inbounds.bench.internal.baselines;

import dev.inbounds.core.solver.Run;
import dev.inbounds.core.solver.Setting;
import dev.inbounds.core.solver.Status;
import java.util.List;
import org.apache.commons.math3.analysis.MultivariateFunction;
import org.apache.commons.math3.exception.TooManyEvaluationsException;
import org.apache.commons.math3.optim.InitialGuess;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.nonlinear.scalar.ObjectiveFunction;
import org.apache.commons.math3.optim.nonlinear.scalar.noderiv.NelderMeadSimplex;
import org.apache.commons.math3.optim.nonlinear.scalar.noderiv.SimplexOptimizer;

/** Nelder and Mead's simplex, from Commons Math. Noise collapses it on a vertex that was observed too low, so it restarts with fresh means. */
public final class NelderMead extends Baseline {
    private static final double RADIUS = 0.3;
    private static final int STAGES = 3;
    private static final double RADIUS_PER_STAGE = 0.6;

    /** In place of the usual 0.5, since under noise most shrinks are mistakes. */
    private static final double SHRINK = 0.9;

    @Override
    public String name() {
        return "nelder-mead";
    }

    @Override
    public String description() {
        return "The downhill simplex (Commons Math), on replicated points, with restarts.";
    }

    @Override
    public List<Setting> settings() {
        return List.of(Choices.pointsSetting("15(n + 1), times (budget/1000)^0.2"), Choices.radiusSetting(RADIUS));
    }

    @Override
    Status solve(Run run, Choices choices) {
        double[] x = run.feasibleSet().start();
        double growth = Math.pow((double) run.remaining() / 1000, 0.2);
        Sampler sampler = new Sampler(run, choices.points(run, 15 * (x.length + 1) * growth));
        double radius = choices.radius(RADIUS);
        RepairedLoss loss = new RepairedLoss(sampler, radius);
        for (int left = STAGES; left > 0 && sampler.pointsLeft() > 0; left--) {
            x = new Stage(run, sampler, loss, x).search(radius, Math.max(1, sampler.pointsLeft() / left));
            radius *= RADIUS_PER_STAGE;
        }
        return Status.BUDGET_SPENT;
    }

    /** One simplex, whose best vertex is the answer. */
    private static final class Stage implements MultivariateFunction {
        private final Run run;
        private final Sampler sampler;
        private final RepairedLoss loss;
        private double[] best;
        private double least = Double.MAX_VALUE;

        Stage(Run run, Sampler sampler, RepairedLoss loss, double[] start) {
            this.run = run;
            this.sampler = sampler;
            this.loss = loss;
            this.best = start;
        }

        double[] search(double radius, int points) {
            double[][] simplex = new double[best.length + 1][best.length];
            for (int j = 0; j < best.length; j++) {
                simplex[j + 1][j] = best[j] < 0.5 ? radius : -radius;
            }
            try {
                new SimplexOptimizer((iteration, before, after) -> false)
                        .optimize(
                                new ObjectiveFunction(this),
                                GoalType.MINIMIZE,
                                new InitialGuess(best),
                                new NelderMeadSimplex(simplex, 1, 2, 0.5, SHRINK),
                                new MaxEval(points));
            } catch (TooManyEvaluationsException e) {
                // This is how the library says that the stage's points are spent.
            }
            return best;
        }

        @Override
        public double value(double[] x) {
            double value = loss.value(x);
            if (value < least) {
                least = value;
                best = sampler.project(x);
                run.recommend(best);
            }
            return value;
        }
    }
}
