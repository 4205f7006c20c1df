package dev.inbounds.core.internal.grid;

import dev.inbounds.core.internal.random.SeededStream;
import dev.inbounds.core.internal.task.Cancellation;
import dev.inbounds.core.problem.Constraint;
import dev.inbounds.core.problem.Problem;
import dev.inbounds.core.problem.Values;
import java.util.Arrays;
import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;

/**
 * Which variables each constraint depends on, and how much, by changing one at a time at seeded random points. A dependence
 * that is missed can make a search fail, but cannot admit a point: that is always up to the constraints themselves.
 */
final class Dependence {
    private static final int PROBES = 24;

    private final List<Constraint> constraints;
    private final boolean[][] depends;
    private final double[] changes;
    private final double[] sizes;

    Dependence(Problem problem) {
        constraints = problem.constraints();
        List<Values> values = problem.values();
        depends = new boolean[constraints.size()][values.size()];
        changes = new double[constraints.size()];
        sizes = new double[constraints.size()];
        RandomGenerator random = new SeededStream(1);
        int labels =
                values.stream().mapToInt(one -> one.labelNames().size()).max().orElse(0);
        for (int probe = 0; probe < Math.max(PROBES, labels) && !constraints.isEmpty(); probe++) {
            Cancellation.check();
            double[] point = new double[values.size()];
            for (int j = 0; j < point.length; j++) {
                Values own = values.get(j);
                point[j] = own.isLabels() && probe < own.count() ? (probe + j) % own.count() : draw(own, random);
            }
            probe(point, values, random);
        }
    }

    static double draw(Values values, RandomGenerator random) {
        return values.isContinuous()
                ? values.lower() + random.nextDouble() * (values.upper() - values.lower())
                : values.level(random.nextInt(values.count()));
    }

    private void probe(double[] point, List<Values> values, RandomGenerator random) {
        double[] base = constraints.stream().mapToDouble(q -> q.value(point)).toArray();
        double[] terms = new double[base.length];
        for (int j = 0; j < point.length; j++) {
            double kept = point[j];
            point[j] = draw(values.get(j), random);
            for (int i = 0; i < base.length && point[j] != kept; i++) {
                double value = constraints.get(i).value(point);
                depends[i][j] |= Double.compare(value, base[i]) != 0;
                double change = Math.abs(value - base[i]);
                if (Double.isFinite(change)) {
                    changes[i] = Math.max(changes[i], change);
                    terms[i] += values.get(j).isLabels() ? change : change / Math.abs(point[j] - kept) * Math.abs(kept);
                }
            }
            point[j] = kept;
        }
        Arrays.setAll(sizes, i -> Math.max(sizes[i], terms[i]));
    }

    boolean exists(int constraint, int variable) {
        return depends[constraint][variable];
    }

    boolean isInEquality(int variable) {
        return IntStream.range(0, depends.length)
                .anyMatch(i -> constraints.get(i).isEquality() && depends[i][variable]);
    }

    /** The largest change that one variable made, as a unit for the constraint's violations. */
    double unit(int constraint) {
        return changes[constraint] > 0 ? changes[constraint] : 1;
    }

    /** The size of the constraint's terms, which sets that of its rounding error. */
    double size(int constraint) {
        return sizes[constraint];
    }
}
