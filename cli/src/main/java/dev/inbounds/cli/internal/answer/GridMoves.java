package dev.inbounds.cli.internal.answer;

import dev.inbounds.core.internal.grid.GridSet;
import dev.inbounds.core.internal.region.Space;
import dev.inbounds.core.problem.Problem;
import dev.inbounds.core.problem.Values;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** Changes one variable of a feasible point, and others only if the constraints demand it. For one thread. */
public final class GridMoves {
    /** Projection moves every continuous variable by about this share of its value, at most, through rounding alone. */
    private static final double NEGLIGIBLE = 1e-7;

    private final Problem problem;
    private final Space set;

    /** One variable, and the value that it is to take. */
    public record Move(int variable, double value) {
        /** A new array with the point after the move. */
        public double[] from(double[] x) {
            double[] moved = x.clone();
            moved[variable] = value;
            return moved;
        }
    }

    public GridMoves(Problem problem, Space set) {
        this.problem = problem;
        this.set = set;
    }

    /** The next level down and up of each number with levels, and each other label. */
    List<Move> steps(double[] x) {
        List<Move> moves = new ArrayList<>();
        for (int j = 0; j < x.length; j++) {
            Values values = problem.values().get(j);
            if (values.count() > 1) {
                int here = values.nearestLevel(x[j]);
                int reach = values.isLabels() ? values.count() : 1;
                for (int k = Math.max(0, here - reach); k <= Math.min(values.count() - 1, here + reach); k++) {
                    if (k != here) {
                        moves.add(new Move(j, values.level(k)));
                    }
                }
            }
        }
        return moves;
    }

    /**
     * A feasible point after the move: with nothing else changed, or else with the continuous variables projected onto the
     * set, or else with the one step of another number that has the least cost.
     */
    public Optional<double[]> make(double[] x, Move move, ToDoubleFunction<Move> cost) {
        double[] moved = move.from(x);
        if (set.meetsConstraints(moved)) {
            return Optional.of(moved);
        }
        return projected(moved)
                .or(() -> steps(x).stream()
                        .filter(other -> other.variable() != move.variable()
                                && !problem.values().get(other.variable()).isLabels())
                        .filter(other -> set.meetsConstraints(other.from(moved)))
                        .min(Comparator.comparingDouble(cost))
                        .map(other -> other.from(moved)));
    }

    private Optional<double[]> projected(double[] point) {
        if (!(set instanceof GridSet grid) || problem.values().stream().noneMatch(Values::isContinuous)) {
            return Optional.empty();
        }
        double[] unit = grid.toUnit(point);
        return grid.slice(unit)
                .map(slice -> grid.toUser(slice.project(unit, List.of())))
                .filter(set::meetsConstraints);
    }

    /** The variables, but for the leader, in which two points differ. */
    public List<Integer> followers(int leader, double[] from, double[] to) {
        return IntStream.range(0, from.length)
                .filter(j -> j != leader && Math.abs(to[j] - from[j]) > tolerance(j, from[j]))
                .boxed()
                .toList();
    }

    private double tolerance(int j, double value) {
        Values values = problem.values().get(j);
        return values.isContinuous()
                ? NEGLIGIBLE * Math.max(Math.abs(value), NEGLIGIBLE * (values.upper() - values.lower()))
                : 0;
    }
}
