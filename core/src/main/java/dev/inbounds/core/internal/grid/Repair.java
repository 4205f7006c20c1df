package dev.inbounds.core.internal.grid;

import dev.inbounds.core.internal.geometry.Vectors;
import dev.inbounds.core.internal.minimise.SmoothFunction;
import dev.inbounds.core.internal.task.Cancellation;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Brings a point onto the feasible grid. It projects the point onto the continuous relaxation and rounds it. Then it takes the
 * moves that remove the most violation for the least distance, as in Toyoda's (1975) knapsack heuristic, until the continuous
 * variables can mend what is left.
 */
public final class Repair {
    /** The pairs of moves to try when no single one helps. Few variables may then each move several levels. */
    private static final int MOST_PAIRS = 1500;

    private final GridSet set;
    private final List<SmoothFunction> cuts;

    /** Onto the points of the set at which no cut is above 0. */
    public Repair(GridSet set, List<SmoothFunction> cuts) {
        this.set = set;
        this.cuts = cuts;
    }

    public boolean isFeasible(double[] x) {
        return set.contains(x) && cuts.stream().allMatch(cut -> cut.value(x) <= 0);
    }

    /** How many levels each of two numbers may move at once, so that there are about this many such pairs. */
    public int pairReach(int pairs) {
        long numbers = set.axes().stream()
                .filter(axis -> axis.isDiscrete() && !axis.values().isLabels())
                .count();
        return (int) Math.max(1, Math.sqrt(pairs / 2.0) / (double) Math.max(2, numbers));
    }

    /** A feasible point near {@code target}, if one is found. */
    public Optional<double[]> near(double[] target) {
        double[] rounded = set.round(target);
        return isFeasible(rounded)
                ? Optional.of(rounded)
                : fromRelaxed(set.relaxation(rounded)
                        .map(slice -> slice.project(set.roundLabels(target), cuts))
                        .orElse(target));
    }

    /** The same for a point that is already as near to feasible as it can be off the grid. */
    public Optional<double[]> fromRelaxed(double[] target) {
        double[] x = set.round(target);
        for (int left = 20 + 10 * x.length; left > 0; left--) {
            Optional<double[]> completed = complete(x);
            if (completed.isPresent()) {
                return completed;
            }
            Optional<double[]> better = lessViolating(x, target);
            if (better.isEmpty()) {
                break;
            }
            x = better.get();
        }
        return Optional.empty();
    }

    /** This point of the grid, with its continuous variables moved as far as it takes to make it feasible. */
    public Optional<double[]> complete(double[] x) {
        return isFeasible(x)
                ? Optional.of(x)
                : set.slice(x).map(slice -> slice.project(x, cuts)).filter(this::isFeasible);
    }

    private Optional<double[]> lessViolating(double[] x, double[] target) {
        Cancellation.check();
        return best(x, target, Move.allFrom(x, set.axes(), 1).stream().map(move -> move.from(x)))
                .or(() -> {
                    List<Move> moves = Move.allFrom(x, set.axes(), pairReach(MOST_PAIRS));
                    return best(
                            x,
                            target,
                            IntStream.range(0, moves.size())
                                    .boxed()
                                    .flatMap(k -> moves.subList(k, moves.size()).stream()
                                            .filter(other -> other.equals(moves.get(k)) || other.goesWith(moves.get(k)))
                                            .map(other ->
                                                    other.from(moves.get(k).from(x))))
                                    .limit(4L * MOST_PAIRS));
                });
    }

    private Optional<double[]> best(double[] x, double[] target, Stream<double[]> trials) {
        double violation = violation(x);
        double distance = Vectors.distance(x, target);
        double[] best = null;
        double bestRatio = 0;
        for (double[] trial : (Iterable<double[]>) trials::iterator) {
            double gain = violation - violation(trial);
            double further = Vectors.distance(trial, target);
            double ratio = gain / Math.max(1e-12, further * further - distance * distance);
            if (gain > 1e-12 * violation && ratio > bestRatio) {
                best = trial;
                bestRatio = ratio;
            }
        }
        return Optional.ofNullable(best);
    }

    private double violation(double[] x) {
        return set.violation(x)
                + cuts.stream().mapToDouble(cut -> Math.max(0, cut.value(x))).sum();
    }
}
