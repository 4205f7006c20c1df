package dev.inbounds.core.internal.lp;

import dev.inbounds.core.internal.geometry.Vectors;
import dev.inbounds.core.internal.task.Cancellation;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;

/**
 * Finds a point of {x : l ≤ x ≤ u, rᵢ ≤ aᵢ·x ≤ sᵢ}, and maximises or minimises any variable or row over it: the general
 * simplex method of Dutertre and de Moura (2006), with a primal second phase. Its tolerances are relative to each sum's
 * own terms, it takes new rows between solves, and it names the bounds that conflict.
 */
public final class GeneralSimplex {
    /** Less work than this is over in milliseconds. */
    private static final long QUICK_WORK = 1_000_000;

    private final List<Quantity> all = new ArrayList<>();
    private final List<Quantity> basic = new ArrayList<>();
    private final Quantity[] columns;
    private long work;

    /** A variable or a row. A basic one is a combination of the columns; a column has a value of its own. */
    public static final class Quantity {
        private final double lower;
        private final double upper;
        private final double scale;
        private final double terms;
        private final int order;
        private double[] row = {};
        private int column = -1;
        private double value;
        private double tolerance;

        private Quantity(double lower, double upper, double scale, double terms, int order) {
            this.lower = lower;
            this.upper = upper;
            this.scale = scale;
            this.terms = terms;
            this.order = order;
        }

        /** Its value at the present point. */
        public double value() {
            return value;
        }

        /** Whether it can move further than rounding in this direction. */
        public boolean hasSlack(int sign) {
            return slack(sign) > tolerance;
        }

        private double slack(double sign) {
            return sign > 0 ? upper - value : value - lower;
        }
    }

    /** One end of a quantity's range: the upper for a positive sign. */
    public record Bound(Quantity quantity, int sign) {}

    /** Variables within these bounds, of these typical sizes, that start at a point within them. */
    public GeneralSimplex(double[] lower, double[] upper, double[] scales, double[] start) {
        columns = new Quantity[start.length];
        for (int j = 0; j < start.length; j++) {
            columns[j] = new Quantity(lower[j], upper[j], scales[j], 0, j);
            columns[j].column = j;
            columns[j].value = start[j];
            all.add(columns[j]);
        }
    }

    /** Variables with no bounds, of these typical sizes, that start at zero. */
    public static GeneralSimplex free(double[] scales) {
        return new GeneralSimplex(
                Arrays.stream(scales).map(scale -> Double.NEGATIVE_INFINITY).toArray(),
                Arrays.stream(scales).map(scale -> Double.POSITIVE_INFINITY).toArray(),
                scales,
                new double[scales.length]);
    }

    /** The j-th variable. */
    public Quantity variable(int j) {
        return all.get(j);
    }

    /** A new array with the variables' values. */
    public double[] point() {
        return all.stream().limit(columns.length).mapToDouble(Quantity::value).toArray();
    }

    /** Adds lower &le; slope·x &le; upper, whose ends were computed from terms of this size. */
    public Quantity add(double[] slope, double lower, double upper, double terms) {
        double[] row = new double[columns.length];
        double scale = 0;
        for (int j = 0; j < row.length; j++) {
            Quantity variable = all.get(j);
            if (slope[j] != 0) {
                if (variable.column < 0) {
                    Elimination.addRow(row, slope[j], variable.row);
                } else {
                    row[variable.column] = Elimination.sum(row[variable.column], slope[j]);
                }
                scale += Math.abs(slope[j]) * variable.scale;
            }
        }
        Quantity added = new Quantity(lower, upper, scale, terms, all.size());
        added.row = row;
        all.add(added);
        basic.add(added);
        return added;
    }

    /** Drops a row that has no range, and so is always basic. */
    public void remove(Quantity row) {
        basic.remove(row);
    }

    /** Moves to a point within every range. Returns the ends that conflict if there is none. */
    public List<Bound> makeFeasible() {
        for (int step = 0; step < mostSteps(); step++) {
            updateValues();
            Optional<Quantity> violated = basic.stream()
                    .filter(q -> Math.min(q.slack(1), q.slack(-1)) < -q.tolerance)
                    .min(Comparator.comparingInt(q -> q.order));
            if (violated.isEmpty()) {
                break;
            }
            Quantity leaving = violated.get();
            int sign = leaving.value < leaving.lower ? 1 : -1;
            int entering = entering(leaving.row, sign, step);
            if (entering < 0) {
                List<Bound> conflict = new ArrayList<>(List.of(new Bound(leaving, -sign)));
                for (int j = 0; j < columns.length; j++) {
                    if (leaving.row[j] != 0) {
                        conflict.add(new Bound(columns[j], leaving.row[j] > 0 ? sign : -sign));
                    }
                }
                return conflict;
            }
            pivot(leaving, entering, -sign);
        }
        return List.of();
    }

    /** From a feasible point, moves a quantity as far as it goes. Returns false if its end was not reached. */
    public boolean optimise(Quantity objective, int sign) {
        return optimise(objective, sign, () -> false);
    }

    /** The same, but gives up as soon as it has gone far enough. */
    public boolean optimise(Quantity objective, int sign, BooleanSupplier farEnough) {
        for (int step = 0; step < mostSteps(); step++) {
            updateValues();
            if (farEnough.getAsBoolean()) {
                return false;
            }
            double[] reducedCosts = rowOf(objective);
            int j = entering(reducedCosts, sign, step);
            if (j < 0) {
                return true;
            }
            int way = reducedCosts[j] > 0 ? sign : -sign;
            double length = columns[j].slack(way);
            Quantity blocking = null;
            for (Quantity q : basic) {
                double rate = way * q.row[j];
                double allowed = rate == 0 ? Double.POSITIVE_INFINITY : Math.max(0, q.slack(rate)) / Math.abs(rate);
                if (allowed < length || (allowed == length && blocking != null && q.order < blocking.order)) {
                    length = allowed;
                    blocking = q;
                }
            }
            if (Double.isInfinite(length)) {
                return false;
            } else if (blocking == null) {
                columns[j].value = way > 0 ? columns[j].upper : columns[j].lower;
            } else {
                pivot(blocking, j, way * blocking.row[j]);
            }
        }
        return false;
    }

    private int mostSteps() {
        return 50 * all.size();
    }

    /** The column with the most effect; after many steps the first, which is Bland's rule against cycling. */
    private int entering(double[] row, int sign, int step) {
        int best = -1;
        double most = Double.NEGATIVE_INFINITY;
        for (int j = 0; j < row.length; j++) {
            double merit = step > 2 * all.size() ? -columns[j].order : Math.abs(row[j]) * columns[j].scale;
            if (row[j] != 0 && columns[j].slack(sign * row[j]) > 0 && merit > most) {
                most = merit;
                best = j;
            }
        }
        return best;
    }

    private void pivot(Quantity leaving, int j, double end) {
        Quantity entering = columns[j];
        double[] row = leaving.row;
        double pivot = row[j];
        row[j] = -1;
        Vectors.scale(row, -1 / pivot);
        basic.remove(leaving);
        for (Quantity q : basic) {
            double factor = q.row[j];
            q.row[j] = 0;
            Elimination.addRow(q.row, factor, row);
        }
        entering.row = row;
        entering.column = -1;
        basic.add(entering);
        leaving.column = j;
        leaving.value = end > 0 ? leaving.upper : leaving.lower;
        columns[j] = leaving;
    }

    private double[] rowOf(Quantity q) {
        if (q.column < 0) {
            return q.row;
        }
        double[] unit = new double[columns.length];
        unit[q.column] = 1;
        return unit;
    }

    /** The number of entries of the tableau that have been visited. */
    public long work() {
        return work;
    }

    private void updateValues() {
        if (work > QUICK_WORK) {
            Cancellation.check();
        }
        work += (long) basic.size() * columns.length;
        double[] values = new double[columns.length];
        double[] errors = new double[columns.length];
        for (int j = 0; j < columns.length; j++) {
            values[j] = columns[j].value;
            errors[j] = Elimination.ROUNDING * (Math.abs(values[j]) + columns[j].terms);
            columns[j].tolerance = errors[j];
        }
        for (Quantity q : basic) {
            double value = 0;
            double error = Elimination.ROUNDING * q.terms;
            for (int j = 0; j < values.length; j++) {
                value += q.row[j] * values[j];
                error += Math.abs(q.row[j]) * errors[j];
            }
            q.value = value;
            q.tolerance = error;
        }
    }
}
