package dev.inbounds.bench.internal.baselines;

import dev.inbounds.core.internal.grid.Axis;
import dev.inbounds.core.problem.Values;
import dev.inbounds.core.solver.Run;
import dev.inbounds.core.solver.Setting;
import dev.inbounds.core.solver.Status;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.random.RandomGenerator;

/** Draws feasible points blindly, and finds the best of them by successive halving. */
public final class RandomSearch extends Baseline {
    /** A set that this many draws miss is too small a part of its box to sample by rejection. */
    private static final int MOST_DRAWS = 200;

    @Override
    public String name() {
        return "random-search";
    }

    @Override
    public String description() {
        return "Uniform feasible points, narrowed down by successive halving.";
    }

    @Override
    public List<Setting> settings() {
        return List.of(Choices.pointsSetting("4 times the square root of the budget"));
    }

    @Override
    Status solve(Run run, Choices choices) {
        int points = choices.points(run, 4 * Math.sqrt((double) run.remaining()));
        Sampler sampler = new Sampler(run, points);
        List<double[]> field = new ArrayList<>(List.of(run.feasibleSet().start()));
        while (field.size() < points) {
            field.add(draw(run, sampler));
        }
        return Selection.halve(run, sampler.discreteAxes().isEmpty() ? field : Selection.distinct(field));
    }

    @Override
    public boolean takesDiscreteVariables() {
        return true;
    }

    private static double[] draw(Run run, Sampler sampler) {
        double[] x = new double[run.feasibleSet().dimension()];
        List<Axis> axes = sampler.discreteAxes();
        for (int k = 0; k < MOST_DRAWS; k++) {
            Arrays.setAll(x, j -> run.random().nextDouble());
            axes.forEach(axis -> axis.writeLevel(drawLevel(axis.values(), run.random()), x));
            if (run.feasibleSet().contains(x)) {
                return x;
            }
        }
        return sampler.project(x);
    }

    /** Every level alike, or every decade on a log scale. */
    private static int drawLevel(Values values, RandomGenerator random) {
        return values.scale().equals(Optional.of(Values.Scale.LOG))
                ? values.nearestLevel(
                        values.lower() * StrictMath.pow(values.upper() / values.lower(), random.nextDouble()))
                : random.nextInt(values.count());
    }
}
