package dev.inbounds.bench.internal.baselines;

import dev.inbounds.core.solver.Run;
import dev.inbounds.core.solver.Setting;
import dev.inbounds.core.solver.Status;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.optim.InitialGuess;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.SimpleBounds;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.nonlinear.scalar.ObjectiveFunction;
import org.apache.commons.math3.optim.nonlinear.scalar.noderiv.CMAESOptimizer;
import org.apache.commons.math3.random.Well19937c;

/** Hansen's CMA-ES, from Commons Math. The answer is the distribution's mean, since the best point has selection bias. */
public final class CmaEs extends Baseline {
    private static final double RADIUS = 0.2;

    /** A population of this many times the usual 4 + 3 ln n averages the noise away. */
    private static final int POPULATION_FACTOR = 3;

    @Override
    public String name() {
        return "cma-es";
    }

    @Override
    public String description() {
        return "The covariance matrix adaptation evolution strategy (Commons Math), with a large population.";
    }

    @Override
    public List<Setting> settings() {
        return List.of(Choices.pointsSetting("300(n + 1)"), Choices.radiusSetting(RADIUS));
    }

    @Override
    Status solve(Run run, Choices choices) {
        int n = run.feasibleSet().dimension();
        int points = choices.points(run, 300.0 * (n + 1));
        int usual = 4 + (int) (3 * Math.log(n));
        // A small budget still needs some twenty generations.
        int population = Math.max(usual, Math.min(POPULATION_FACTOR * usual, points / 20));
        Sampler sampler = new Sampler(run, Math.max(1, points / population) * population);
        RepairedLoss loss = new RepairedLoss(sampler, choices.radius(RADIUS));
        double[] sigma = new double[n];
        Arrays.fill(sigma, choices.radius(RADIUS));
        double[] centre = run.feasibleSet().start();
        // On ties, as outcomes of 0 or 1 give, the library widens its step, and stops once the best value has stood for
        // many generations. It then starts again. Breaking the ties would make it weaker on drug-2.
        while (sampler.pointsLeft() > 0) {
            CMAESOptimizer search = new CMAESOptimizer(
                    Integer.MAX_VALUE,
                    0,
                    true,
                    0,
                    0,
                    new Well19937c(run.random().nextLong()),
                    true,
                    null);
            Follower follower = new Follower(run, sampler, search.getStatisticsMeanHistory(), centre);
            search.optimize(
                    new ObjectiveFunction(x -> follower.hasBegun() ? loss.value(x) : Double.MAX_VALUE),
                    GoalType.MINIMIZE,
                    new InitialGuess(centre),
                    SimpleBounds.unbounded(n),
                    new CMAESOptimizer.Sigma(sigma),
                    new CMAESOptimizer.PopulationSize(population),
                    MaxEval.unlimited());
            centre = follower.centre;
        }
        return Status.BUDGET_SPENT;
    }

    /** Recommends each generation's mean, which the library shows only in its statistics. */
    private static final class Follower {
        private final Run run;
        private final Sampler sampler;
        private final List<RealMatrix> means;
        private double[] centre;
        private boolean begun;

        Follower(Run run, Sampler sampler, List<RealMatrix> means, double[] centre) {
            this.run = run;
            this.sampler = sampler;
            this.means = means;
            this.centre = centre;
        }

        /** False on the library's first call, whose value at the initial guess plays no part in the search. */
        boolean hasBegun() {
            if (!means.isEmpty()) {
                centre = sampler.project(means.remove(0).getRow(0));
                run.recommend(centre);
            }
            boolean before = begun;
            begun = true;
            return before;
        }
    }
}
