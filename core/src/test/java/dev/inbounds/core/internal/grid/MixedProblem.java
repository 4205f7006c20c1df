package dev.inbounds.core.internal.grid;

import dev.inbounds.core.problem.Outcome;
import dev.inbounds.core.problem.Problem;
import dev.inbounds.core.problem.RandomStream;
import dev.inbounds.core.problem.Sense;
import dev.inbounds.core.problem.Simulator;
import dev.inbounds.core.problem.Values;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.DoublePredicate;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** A random mixed problem around a planted feasible point, whose simulator checks each point with arithmetic of its own. */
final class MixedProblem implements Simulator {
    final List<String> violations = new ArrayList<>();
    int observed;

    private final SplittableRandom random;
    private final Problem.Builder builder = Problem.builder();
    private final List<Double> planted = new ArrayList<>();
    private final List<Double> widths = new ArrayList<>();
    private final List<Integer> numbers = new ArrayList<>();
    private final List<Integer> discrete = new ArrayList<>();
    private final List<Integer> labels = new ArrayList<>();
    private final Map<String, Predicate<double[]>> checks = new LinkedHashMap<>();
    private final boolean isNoisy;
    private final boolean fails;
    private final boolean sharesStreams;

    MixedProblem(long seed) {
        random = new SplittableRandom(seed);
        isNoisy = random.nextInt(4) == 0;
        fails = random.nextInt(4) == 0;
        sharesStreams = random.nextInt(3) == 0;
        for (int left = random.nextInt(1, 6); left > 0; left--) {
            addVariable(random.nextInt(planted.isEmpty() ? 5 : 8));
        }
        for (int left = random.nextInt(4); left > 0 && !numbers.isEmpty(); left--) {
            addConstraint("c" + left, random.nextInt(5));
        }
        if (random.nextInt(6) == 0) {
            addShares();
        }
        if (isNoisy) {
            builder.noisyConstraint("noisy", random.nextDouble());
        }
    }

    Problem problem() {
        return builder.simulate(Sense.MINIMIZE, this);
    }

    private void addVariable(int kind) {
        int count = random.nextInt(1, random.nextBoolean() ? 5 : 40);
        int level = random.nextInt(count);
        int low = random.nextInt(-5, 6);
        switch (kind) {
            case 0 ->
                add(
                        Values.integers(low, low + count - 1),
                        low + level,
                        v -> v == (int) v && v >= low && v < low + count);
            case 1 ->
                add(
                        Values.steps(low / 10.0, (low + count - 1) / 10.0, 0.1),
                        (low + level) / 10.0,
                        v -> IntStream.range(low, low + count).anyMatch(k -> k / 10.0 == v));
            case 2 -> {
                double[] list = {0.5, 2, 15, 32, 100};
                Values values = Values.of(list);
                add(
                        low > 0 ? values.on(Values.Scale.LOG) : values,
                        list[level % 5],
                        v -> Arrays.binarySearch(list, v) >= 0);
            }
            case 3 -> add(Values.labels("a", "b", "c"), level % 3, v -> v == 0 || v == 1 || v == 2);
            case 4 ->
                add(
                        Values.integers(1, 5000).on(Values.Scale.LOG),
                        1 + level * level,
                        v -> v == (int) v && v >= 1 && v <= 5000);
            case 5 ->
                add(Values.between(0.001, 10).on(Values.Scale.LOG), 0.01 + level / 5.0, v -> v >= 0.001 && v <= 10);
            default -> add(Values.between(low, low + count), low + level + 0.5, v -> v >= low && v <= low + count);
        }
    }

    private void add(Values values, double point, DoublePredicate isAllowed) {
        int j = planted.size();
        switch (random.nextInt(4)) {
            case 0 -> builder.variable("v" + j, values, point);
            case 1 -> builder.variable("v" + j, values, values.upper());
            default -> builder.variable("v" + j, values);
        }
        planted.add(point);
        widths.add(Math.max(0.1, values.upper() - values.lower()));
        (values.isLabels() ? labels : numbers).add(j);
        if (!values.isLabels() && !values.isContinuous()) {
            discrete.add(j);
        }
        checks.put("v" + j + " in " + values, x -> isAllowed.test(x[j]));
    }

    private void addConstraint(String name, int kind) {
        double[] a = new double[planted.size()];
        (kind == 0 ? discrete : numbers).forEach(j -> a[j] = random.nextInt(-3, 8));
        int[] used = numbers.stream().mapToInt(j -> j).toArray();
        int label = labels.isEmpty() ? -1 : labels.get(0);
        double[] factors = {1, 2, 0.5};
        ToDoubleFunction<double[]> linear =
                x -> Arrays.stream(used).mapToDouble(j -> a[j] * x[j]).sum();
        ToDoubleFunction<double[]> f = switch (kind) {
            case 3 -> x -> linear.applyAsDouble(x) * (label < 0 ? 1 : factors[(int) x[label]]);
            case 4 ->
                x -> Arrays.stream(used)
                        .mapToDouble(j -> Math.pow(x[j] / widths.get(j) - 0.3, 2))
                        .sum();
            default -> linear;
        };
        double level = f.applyAsDouble(planted.stream().mapToDouble(v -> v).toArray());
        boolean isOnGrid = Arrays.stream(used).allMatch(j -> discrete.contains(j) || (kind != 4 && a[j] == 0));
        if (kind < 2) {
            builder.equality(name, x -> f.applyAsDouble(x) - level);
            checks.put(name + " of kind " + kind, x -> Math.abs(f.applyAsDouble(x) - level) <= 1e-7);
        } else {
            double limit = level + (isOnGrid && random.nextBoolean() ? 0 : 0.05 + random.nextDouble());
            builder.constraint(name, x -> f.applyAsDouble(x) - limit);
            checks.put(name + " of kind " + kind, x -> f.applyAsDouble(x) <= limit + (isOnGrid ? 1e-10 : 0));
        }
    }

    /** At most two of four shares, which sum to 1. */
    private void addShares() {
        int first = planted.size();
        for (int k = 0; k < 4; k++) {
            int j = planted.size();
            add(Values.integers(0, 1), k / 2, v -> v == 0 || v == 1);
            add(Values.between(0, 1), k < 2 ? 0 : 0.5, v -> v >= 0 && v <= 1);
            builder.constraint("link" + k, x -> x[j + 1] - 0.7 * x[j]);
            checks.put("link" + k, x -> x[j + 1] <= 0.7 * x[j] + 1e-12);
        }
        builder.constraint("two", x -> x[first] + x[first + 2] + x[first + 4] + x[first + 6] - 2);
        builder.equality("whole", x -> x[first + 1] + x[first + 3] + x[first + 5] + x[first + 7] - 1);
        checks.put(
                "two",
                x -> IntStream.range(0, 4).filter(k -> x[first + 2 * k] > 0).count() <= 2);
        checks.put(
                "whole",
                x -> Math.abs(IntStream.range(0, 4)
                                        .mapToDouble(k -> x[first + 2 * k + 1])
                                        .sum()
                                - 1)
                        <= 1e-11);
    }

    void check(double[] x) {
        checks.forEach((name, holds) -> {
            if (!holds.test(x)) {
                violations.add(name + " at " + Arrays.toString(x));
            }
        });
    }

    @Override
    public Outcome observe(double[] x, RandomStream stream) {
        observed++;
        check(x);
        double loss = IntStream.range(0, x.length)
                .mapToDouble(j -> Math.pow((x[j] - planted.get(j)) / widths.get(j) - 0.4, 2))
                .sum();
        if (fails && (stream.nextDouble() < 0.1 || loss < 0.1)) {
            return Outcome.failed("it broke");
        }
        double value = loss + 0.1 * stream.nextGaussian();
        return isNoisy ? Outcome.of(value, x[0] / widths.get(0) + 0.1 * stream.nextGaussian()) : Outcome.of(value);
    }

    @Override
    public boolean allowsCommonRandomNumbers() {
        return sharesStreams;
    }

    @Override
    public String toString() {
        return checks.keySet() + " around " + planted;
    }
}
