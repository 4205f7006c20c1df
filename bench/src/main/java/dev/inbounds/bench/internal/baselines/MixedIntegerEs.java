package dev.inbounds.bench.internal.baselines;

import dev.inbounds.core.solver.Run;
import dev.inbounds.core.solver.Setting;
import dev.inbounds.core.solver.Status;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * A (μ/μ, λ) mixed-integer evolution strategy: each kind of variable has its own self-adapting {@link Mutation}. Offspring
 * are repaired before they are observed. Comma selection forgets a lucky mean after one generation, and the end of the budget
 * goes to ranking and selection among the last survivors.
 */
public final class MixedIntegerEs extends Baseline {
    private static final double RADIUS = 0.2;
    private static final int POINTS_PER_VARIABLE = 300;
    private static final int OFFSPRING_PER_PARENT = 4;
    /** One observation in so many is kept for the final selection. */
    private static final int FINAL_SHARE = 5;
    /** The centres of so many last generations join the last parents in it. */
    private static final int FINAL_CENTRES = 4;

    @Override
    public String name() {
        return "mixed-es";
    }

    @Override
    public String description() {
        return "A mixed-integer evolution strategy with repair, and a final selection.";
    }

    @Override
    public List<Setting> settings() {
        return List.of(Choices.pointsSetting("300(n + 1) for n variables"), Choices.radiusSetting(RADIUS));
    }

    @Override
    public boolean takesDiscreteVariables() {
        return true;
    }

    @Override
    Status solve(Run run, Choices choices) {
        double[] start = run.feasibleSet().start();
        long reserve = run.remaining() / FINAL_SHARE;
        int points = (int)
                Math.min(run.remaining() - reserve, choices.points(run, POINTS_PER_VARIABLE * (start.length + 1.0)));
        Sampler sampler = new Sampler(run, points);
        Mutation mutation = new Mutation(sampler.discreteAxes(), start.length, run.random());
        // As many generations as offspring in each: a large population averages the noise, and many generations go far.
        int lambda = (int) Math.min(points, Math.max(OFFSPRING_PER_PARENT, Math.sqrt(points)));
        int mu = Math.max(1, lambda / OFFSPRING_PER_PARENT);
        List<Mutation.Individual> parents = List.of(mutation.first(start, choices.radius(RADIUS)));
        List<double[]> finalists = new ArrayList<>();
        for (int left = points / Math.max(1, lambda); left > 0; left--) {
            List<Mutation.Individual> offspring = new ArrayList<>();
            while (offspring.size() < lambda) {
                Mutation.Individual mate = parents.get(run.random().nextInt(parents.size()));
                Mutation.Individual child = mutation.of(mutation.recombine(parents, mate));
                offspring.add(new Mutation.Individual(sampler.project(child.x(), mate.x()), child.steps()));
            }
            int[] order = Selection.rank(
                    run,
                    offspring.stream().map(Mutation.Individual::x).toList(),
                    (run.remaining() - reserve) / left / lambda);
            parents = Arrays.stream(order).limit(mu).mapToObj(offspring::get).toList();
            Mutation.Individual best = parents.get(0);
            double[] centre = sampler.project(mutation.recombine(parents, best).x(), best.x());
            run.recommend(centre);
            if (left <= FINAL_CENTRES) {
                finalists.add(0, centre);
            }
        }
        parents.forEach(parent -> finalists.add(parent.x()));
        return Selection.halve(run, Selection.distinct(finalists));
    }
}
