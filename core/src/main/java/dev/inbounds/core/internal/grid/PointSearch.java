package dev.inbounds.core.internal.grid;

import dev.inbounds.core.internal.geometry.Vectors;
import dev.inbounds.core.internal.random.SeededStream;
import dev.inbounds.core.problem.Constraint;
import dev.inbounds.core.problem.Problem;
import dev.inbounds.core.problem.Sense;
import dev.inbounds.core.problem.Values;
import java.util.List;
import java.util.Set;
import java.util.random.RandomGenerator;

/** Looks for a feasible point of some constraints: by repair, enumeration, branch and bound, and repair from random points. */
final class PointSearch {
    private static final int MOST_ENUMERATED = 50_000;
    private static final int RESTARTS = 200;

    private final Problem problem;
    private final GridSet set;
    private final double[] wish;
    private final WorkLimit work;

    /** Near a user's point, with the variables in {@code held} kept at their values there. */
    PointSearch(Problem whole, List<Constraint> constraints, double[] wish, Set<Integer> held, WorkLimit work) {
        Problem.Builder builder = Problem.builder();
        for (int j = 0; j < wish.length; j++) {
            Values values =
                    held.contains(j) ? Values.of(wish[j]) : whole.values().get(j);
            builder.variable(whole.variables().get(j).name(), values, wish[j]);
        }
        constraints.forEach(q -> builder.constraint(work.counting(q)));
        problem = builder.build(Sense.MINIMIZE);
        set = GridSet.withoutStart(problem);
        this.wish = wish;
        this.work = work;
    }

    /** Each stage has a share of this much work. */
    Finding find(long effort) {
        return work.within(effort / 2, () -> repair(wish), Finding.UNDECIDED)
                .or(() -> decide(effort))
                .or(() -> work.within(effort, this::restart, Finding.UNDECIDED));
    }

    /** The stages that can show that there is no point. */
    Finding decide(long effort) {
        double points = problem.values().stream()
                .mapToDouble(own ->
                        own.lower() == own.upper() ? 1 : own.isContinuous() ? Double.POSITIVE_INFINITY : own.count())
                .reduce(1, (a, b) -> a * b);
        return (points <= MOST_ENUMERATED ? work.within(effort, this::enumerate, Finding.UNDECIDED) : Finding.UNDECIDED)
                .or(() -> branch(effort / 8, false))
                .or(() -> branch(effort, true))
                .or(() -> branch(effort, false));
    }

    private Finding branch(long effort, boolean onLattice) {
        return work.within(
                effort, () -> new BranchAndBound(problem, set, wish, work).search(onLattice), Finding.UNDECIDED);
    }

    private Finding repair(double[] point) {
        return new Repair(set, List.of())
                .near(set.toUnit(point))
                .map(x -> Finding.of(set.toUser(x)))
                .orElse(Finding.UNDECIDED);
    }

    private Finding restart() {
        RandomGenerator random = new SeededStream(1);
        Finding finding = Finding.UNDECIDED;
        for (int k = 0; k < RESTARTS && finding.point().isEmpty(); k++) {
            finding = repair(problem.values().stream()
                    .mapToDouble(values -> Dependence.draw(values, random))
                    .toArray());
        }
        return finding;
    }

    /** The nearest of all the feasible points. */
    private Finding enumerate() {
        List<Values> values = problem.values();
        double[] point = values.stream().mapToDouble(Values::lower).toArray();
        int[] levels = new int[point.length];
        double[] target = set.toUnit(wish);
        double least = Double.POSITIVE_INFINITY;
        Finding nearest = Finding.NO_POINT;
        int j = 0;
        while (j < point.length) {
            double distance = set.meetsConstraints(point) ? Vectors.distance(set.toUnit(point), target) : least;
            if (distance < least) {
                least = distance;
                nearest = Finding.of(point.clone());
            }
            for (j = 0; j < point.length && ++levels[j] >= values.get(j).count(); j++) {
                levels[j] = 0;
                point[j] = values.get(j).lower();
            }
            if (j < point.length) {
                point[j] = values.get(j).level(levels[j]);
            }
        }
        return nearest;
    }
}
