package dev.inbounds.bench.internal.baselines;

import dev.inbounds.core.internal.grid.Axis;
import java.util.Arrays;
import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;

/**
 * The variation of a mixed-integer evolution strategy. Every variable carries a step of its own, which is itself mutated
 * first, so that selection tunes it. A real number then gets a normal change, a level the difference of two geometric
 * variables, and a label is drawn again with its step as the probability.
 */
final class Mutation {
    /** Half a range, or an even chance: a larger step would only forget the parents. */
    private static final double LARGEST_STEP = 0.5;

    private final List<Axis> axes;
    private final int[] reals;
    private final int dimension;
    private final RandomGenerator random;

    /** A point, and each variable's step at the place of its first coordinate. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared, and never changed once it is made.
    record Individual(double[] x, double[] steps) {}

    /** Every coordinate that belongs to none of these axes is a real number. */
    Mutation(List<Axis> axes, int dimension, RandomGenerator random) {
        this.axes = axes;
        this.dimension = dimension;
        this.random = random;
        reals = IntStream.range(0, dimension)
                .filter(j -> axes.stream().noneMatch(axis -> j >= axis.offset() && j < axis.offset() + axis.width()))
                .toArray();
    }

    /** The start says nothing of which label is best, so labels begin with the largest step. */
    Individual first(double[] start, double radius) {
        double[] steps = new double[dimension];
        Arrays.fill(steps, radius);
        axes.stream().filter(axis -> axis.values().isLabels()).forEach(axis -> steps[axis.offset()] = LARGEST_STEP);
        return new Individual(start, steps);
    }

    /** The parents' mean numbers and geometric mean steps, with the labels of one of them. It may lie between levels. */
    Individual recombine(List<Individual> parents, Individual donor) {
        double[] x = new double[dimension];
        double[] logSteps = new double[dimension];
        for (Individual parent : parents) {
            for (int j = 0; j < dimension; j++) {
                x[j] += parent.x()[j] / parents.size();
                logSteps[j] += StrictMath.log(parent.steps()[j]) / parents.size();
            }
        }
        axes.stream()
                .filter(axis -> axis.values().isLabels())
                .forEach(axis -> axis.writeLevel(axis.levelAt(donor.x()), x));
        return new Individual(
                Sampler.clip(x), Arrays.stream(logSteps).map(StrictMath::exp).toArray());
    }

    /** A mutated copy, on the grid and within the bounds. */
    Individual of(Individual parent) {
        // Schwefel's learning rates: 1/√(2n) for a factor that all steps share, and 1/√(2√n) for each one's own.
        int n = reals.length + axes.size();
        double shared = random.nextGaussian() / Math.sqrt(2.0 * n);
        double[] steps = Arrays.stream(parent.steps())
                .map(step -> Math.min(
                        LARGEST_STEP,
                        step * StrictMath.exp(shared + random.nextGaussian() / Math.sqrt(2 * Math.sqrt(n)))))
                .toArray();
        double[] x = parent.x().clone();
        for (int j : reals) {
            x[j] += steps[j] * random.nextGaussian();
        }
        for (Axis axis : axes) {
            int level = axis.levelAt(x);
            double step = steps[axis.offset()];
            axis.writeLevel(axis.values().isLabels() ? nextLabel(axis, level, step) : nextLevel(axis, level, step), x);
        }
        return new Individual(Sampler.clip(x), steps);
    }

    /** The floor keeps one change in three offspring, so that a label is never fixed for good. */
    private int nextLabel(Axis axis, int label, double chance) {
        int count = axis.values().count();
        return random.nextDouble() < Math.max(chance, 1.0 / (3 * axes.size()))
                ? (label + 1 + random.nextInt(count - 1)) % count
                : label;
    }

    /**
     * Rudolph's distribution, which has the most entropy for a mean absolute change of s levels: G₁ − G₂, both geometric with
     * p = 1 − s / (1 + √(1 + s²)). The floor on s keeps about one change in each offspring.
     */
    private int nextLevel(Axis axis, int level, double step) {
        int last = axis.values().count() - 1;
        double spacing = Math.abs(axis.coordinateOf(level == last ? level - 1 : level + 1) - axis.coordinateOf(level));
        double s = Math.max(1.0 / (axes.size() + reals.length), Math.min(last, step / spacing));
        double rate = -StrictMath.log(s / (1 + Math.sqrt(1 + s * s)));
        double up = Math.floor(random.nextExponential() / rate);
        double down = Math.floor(random.nextExponential() / rate);
        return (int) Math.max(0, Math.min(last, level + up - down));
    }
}
