package dev.inbounds.core.internal.search.domain;

import dev.inbounds.core.internal.grid.Axis;
import dev.inbounds.core.internal.grid.GridSet;
import dev.inbounds.core.internal.grid.Move;
import dev.inbounds.core.internal.grid.Repair;
import dev.inbounds.core.internal.minimise.Box;
import dev.inbounds.core.internal.minimise.LocalMinimiser;
import dev.inbounds.core.internal.minimise.Minimum;
import dev.inbounds.core.internal.minimise.SmoothFunction;
import dev.inbounds.core.internal.task.Cancellation;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/**
 * Minimises a function over a grid by variable neighbourhood descent (Mladenović and Hansen, 1997). The neighbourhoods are:
 *
 * <ol>
 *   <li>the rounded minimum of the continuous relaxation, which crosses a fine grid in one step;
 *   <li>moves of one or two discrete variables, with the continuous ones held. Pairs keep a total;
 *   <li>the same moves, each followed by a minimisation over the continuous variables.
 * </ol>
 *
 * <p>Unless the box is strict, any label may be chosen, and a number may go one level from the start, however small the box.
 */
final class GridMinimiser implements LocalMinimiser {
    /** The pairs of moves to consider. They are ranked by the sum of their two changes, so most are never evaluated. */
    private static final int MOST_PAIRS = 300;
    /** The feasible pairs that are evaluated in one step. */
    private static final int MOST_EVALUATED = 24;
    /** The moves that are followed by a minimisation, which costs as much as a hundred evaluations. */
    private static final int MOST_COMPLETED = 12;

    private final GridSet set;
    private final List<Axis> movable;
    private final List<SmoothFunction> cuts;
    private final Repair repair;
    private final boolean hasContinuous;
    private final boolean hasLevels;

    GridMinimiser(GridSet set, List<Axis> movable, List<SmoothFunction> cuts, Repair repair) {
        this.movable = movable;
        this.set = set;
        this.cuts = cuts;
        this.repair = repair;
        hasContinuous = set.axes().stream().anyMatch(axis -> axis.width() == 1 && !axis.isDiscrete());
        hasLevels = set.axes().stream().anyMatch(axis -> axis.width() == 1 && axis.isDiscrete());
    }

    @Override
    public Minimum minimise(SmoothFunction function, Box box, double[] start, int mostSteps) {
        return minimise(function, box, new Minimum(start, new double[cuts.size() + start.length]), mostSteps);
    }

    @Override
    public Minimum minimise(SmoothFunction function, Box box, Minimum start, int mostSteps) {
        return mostSteps == 0 ? start : new Descent(function, box, start, mostSteps).run();
    }

    List<double[]> neighbours(double[] x, SmoothFunction function, int most) {
        return new Descent(function, Box.unit(x.length), new Minimum(x, new double[0]), 0).feasibleNeighbours(most);
    }

    private final class Descent {
        private final SmoothFunction function;
        private final Box box;
        private final double[] start;
        private final int steps;
        private double[] x;
        private double value;
        private double[] multipliers;

        Descent(SmoothFunction function, Box box, Minimum start, int steps) {
            this.function = function;
            this.box = box;
            this.start = start.point();
            this.steps = steps;
            x = start.point();
            value = function.value(x);
            multipliers = start.multipliers();
        }

        Minimum run() {
            boolean improved = true;
            // A caller that wants few steps wants a rough minimum.
            for (int sweep = 0; improved && sweep <= steps / 6; sweep++) {
                Cancellation.check();
                relax();
                double before = value;
                for (int left = steps + 2 * x.length; left > 0 && moveOnGrid(); left--) {
                    // Each move is the best of its neighbourhood.
                }
                if (hasContinuous) {
                    neighbours().stream()
                            .map(Trial::x)
                            .filter(trial -> set.slice(trial).isPresent())
                            .limit(MOST_COMPLETED)
                            .toList()
                            .forEach(trial -> complete(trial, 2));
                    complete(x, steps);
                }
                improved = value < before;
            }
            return new Minimum(x, multipliers);
        }

        /** The relaxation also gives the cuts' multipliers, which the grid itself has none of. */
        private void relax() {
            set.relaxation(x)
                    .flatMap(slice -> slice.minimise(function, cuts, box, x, steps))
                    .ifPresent(relaxed -> {
                        multipliers = Arrays.copyOf(relaxed.multipliers(), multipliers.length);
                        repair.fromRelaxed(relaxed.point())
                                .filter(this::isInBox)
                                .ifPresent(rounded -> {
                                    offer(rounded);
                                    if (hasContinuous && hasLevels) {
                                        complete(rounded, 2);
                                    }
                                });
                    });
        }

        private boolean moveOnGrid() {
            double before = value;
            feasibleNeighbours(MOST_EVALUATED).forEach(this::offer);
            return value < before;
        }

        private List<double[]> feasibleNeighbours(int most) {
            return neighbours().stream()
                    .map(Trial::x)
                    .filter(repair::isFeasible)
                    .limit(most)
                    .toList();
        }

        private void complete(double[] trial, int iterations) {
            set.slice(trial)
                    .flatMap(slice -> slice.minimise(function, cuts, box, trial, iterations))
                    .map(Minimum::point)
                    .filter(repair::isFeasible)
                    .ifPresent(this::offer);
        }

        private void offer(double[] trial) {
            double found = function.value(trial);
            if (found < value) {
                x = trial;
                value = found;
            }
        }

        /** Single moves and pairs, best first by the sum of the changes that they make alone. */
        private List<Trial> neighbours() {
            List<Move> moves = Move.allFrom(x, movable, repair.pairReach(MOST_PAIRS)).stream()
                    .filter(this::isInBox)
                    .toList();
            double[] changes = moves.stream()
                    .mapToDouble(move -> function.value(move.from(x)) - value)
                    .toArray();
            List<Trial> trials = new ArrayList<>();
            for (int a = 0; a < changes.length; a++) {
                trials.add(new Trial(this, moves.get(a), moves.get(a), changes[a]));
                for (int b = 0; b < a; b++) {
                    if (moves.get(a).goesWith(moves.get(b))) {
                        trials.add(new Trial(this, moves.get(a), moves.get(b), changes[a] + changes[b]));
                    }
                }
            }
            trials.sort(Comparator.comparingDouble(Trial::change));
            return trials;
        }

        private boolean isInBox(double[] point) {
            return set.axes().stream()
                    .filter(Axis::isDiscrete)
                    .allMatch(axis -> isInBox(new Move(axis, axis.levelAt(point))));
        }

        private boolean isInBox(Move move) {
            Axis axis = move.axis();
            int away = Math.abs(move.level() - axis.levelAt(start));
            if (axis.values().isLabels() || away == 0) {
                return away == 0 || !box.isStrict();
            }
            double coordinate = axis.coordinateOf(move.level());
            return (away == 1 && !box.isStrict())
                    || (coordinate >= box.lower(axis.offset()) && coordinate <= box.upper(axis.offset()));
        }
    }

    private record Trial(Descent descent, Move first, Move second, double change) {
        double[] x() {
            return second.from(first.from(descent.x));
        }
    }
}
