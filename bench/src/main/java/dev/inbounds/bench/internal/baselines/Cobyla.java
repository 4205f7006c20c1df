package dev.inbounds.bench.internal.baselines;

import static de.xypron.jcobyla.Cobyla.IPRINT_NONE;
import static de.xypron.jcobyla.Cobyla.findMinimum;

import de.xypron.jcobyla.Calcfc;
import dev.inbounds.core.internal.geometry.Vectors;
import dev.inbounds.core.solver.FeasibleSet;
import dev.inbounds.core.solver.Run;
import dev.inbounds.core.solver.Setting;
import dev.inbounds.core.solver.Status;
import java.util.List;

/** Powell's COBYLA, from jcobyla, on means of replicates. It is given the constraints and the bounds. */
public final class Cobyla extends Baseline {
    private static final double RADIUS = 0.25;

    /** Once the trust region has shrunk by this much it models only noise, and a restart is the better use of points. */
    private static final double SHRINKAGE = 0.03;

    @Override
    public String name() {
        return "cobyla";
    }

    @Override
    public String description() {
        return "Powell's linear models in a trust region (jcobyla), on replicated points.";
    }

    @Override
    public List<Setting> settings() {
        return List.of(Choices.pointsSetting("5(n + 3), times (budget/1000)^0.2"), Choices.radiusSetting(RADIUS));
    }

    @Override
    Status solve(Run run, Choices choices) {
        FeasibleSet set = run.feasibleSet();
        int n = set.dimension();
        double growth = Math.pow((double) run.remaining() / 1000, 0.2);
        Sampler sampler = new Sampler(run, choices.points(run, 5 * (n + 3) * growth));
        Functions functions = new Functions(run, sampler);
        double[] x = set.start();
        double radius = choices.radius(RADIUS);
        while (sampler.pointsLeft() > 0) {
            // A restart needs a new simplex and some steps. With fewer points it would only pick the vertex with the
            // most favourable noise.
            double least = sampler.pointsLeft() < 8 * (n + 1) ? radius * SHRINKAGE * SHRINKAGE : radius * SHRINKAGE;
            int constraints = set.constraintCount() + 2 * n;
            try {
                findMinimum(functions, n, constraints, x, radius, least, IPRINT_NONE, sampler.pointsLeft());
                x = sampler.project(x);
                radius = choices.radius(RADIUS) / 2;
            } catch (PointFailed e) {
                // Another radius gives other points than the one that failed.
                x = functions.bestPoint.clone();
                radius = choices.radius(RADIUS) * run.random().nextDouble(SHRINKAGE, 1);
            }
            run.recommend(x);
        }
        return Status.BUDGET_SPENT;
    }

    /** The library's models need a number at every point, so a failure ends its search. */
    private static final class PointFailed extends RuntimeException {
        private static final long serialVersionUID = 1L;
    }

    /** The library shows no iterates, so until it returns the answer is the feasible point with the best mean. */
    private static final class Functions implements Calcfc {
        private final Run run;
        private final Sampler sampler;
        private double best = Double.POSITIVE_INFINITY;
        private double[] bestPoint;

        Functions(Run run, Sampler sampler) {
            this.run = run;
            this.sampler = sampler;
            this.bestPoint = run.feasibleSet().start();
        }

        @Override
        public double compute(int n, int m, double[] x, double[] slacks) {
            FeasibleSet set = run.feasibleSet();
            double[] clipped = Sampler.clip(x);
            for (int j = 0; j < n; j++) {
                slacks[2 * j] = x[j];
                slacks[2 * j + 1] = 1 - x[j];
            }
            for (int i = 0; i < set.constraintCount(); i++) {
                double value = set.value(i, clipped);
                // Slopes are about 1, so the distance to the set stands in where a constraint is undefined.
                slacks[2 * n + i] =
                        Double.isFinite(value) ? -value : -Vectors.distance(clipped, sampler.project(clipped));
            }
            double mean = sampler.mean(clipped);
            if (Double.isNaN(mean)) {
                throw new PointFailed();
            }
            if (mean < best && set.contains(clipped)) {
                best = mean;
                bestPoint = clipped;
                run.recommend(clipped);
            }
            return mean;
        }
    }
}
