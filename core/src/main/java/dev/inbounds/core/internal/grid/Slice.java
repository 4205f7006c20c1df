package dev.inbounds.core.internal.grid;

import dev.inbounds.core.internal.algebra.Cholesky;
import dev.inbounds.core.internal.algebra.Matrices;
import dev.inbounds.core.internal.geometry.Vectors;
import dev.inbounds.core.internal.minimise.Box;
import dev.inbounds.core.internal.minimise.Minimiser;
import dev.inbounds.core.internal.minimise.Minimum;
import dev.inbounds.core.internal.minimise.Narrowed;
import dev.inbounds.core.internal.minimise.Projection;
import dev.inbounds.core.internal.minimise.SmoothFunction;
import dev.inbounds.core.internal.region.UnitSet;
import dev.inbounds.core.problem.Constraint;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * The feasible values of some numbers, taken as continuous, with the other variables held fixed. It has coordinates u of its
 * own, and the grid's are x = x₀ + Mᵀ(u − u₀) in the free variables' places.
 */
public final class Slice {
    /** In the unit box. */
    private static final double PIN_TOLERANCE = 1e-10;

    private final List<Axis> free;
    private final UnitSet set;
    private final double[] origin;
    /** M, by u and free variable. */
    private final double[][] rates;

    private final Optional<Cholesky> normalEquations;

    /** The variables that the constraints hold at a bound, with that bound. */
    private final Map<Axis, Double> pinned = new HashMap<>();

    Slice(Restriction restriction, List<Constraint> constraints, Map<Axis, Double> alreadyPinned) {
        free = restriction.free().stream().map(restriction.axes()::get).toList();
        set = UnitSet.of(restriction.problem(constraints));
        origin = set.toUser(set.start());
        Arrays.setAll(origin, k -> free.get(k).workingToCoordinate(origin[k]));
        rates = set.edges();
        for (double[] row : rates) {
            Arrays.setAll(row, k -> row[k] * free.get(k).rate());
        }
        pinned.putAll(alreadyPinned);
        for (int k = 0; k < origin.length; k++) {
            pinIfHeld(k);
        }
        double[] ones = new double[free.size()];
        Arrays.fill(ones, 1);
        normalEquations =
                Cholesky.of(Matrices.gram(Matrices.transpose(rates, 0, rates.length), ones), new double[rates.length]);
    }

    /** An implicit equality is found only to rounding, which would leave a trace of an ingredient that is switched off. */
    private void pinIfHeld(int k) {
        Axis axis = free.get(k);
        for (double bound : List.of(axis.values().lower(), axis.values().upper())) {
            if (Math.abs(origin[k] - axis.workingToCoordinate(axis.toWorking(bound))) < PIN_TOLERANCE
                    && Arrays.stream(rates).allMatch(row -> Math.abs(row[k]) < PIN_TOLERANCE)) {
                pinned.put(axis, bound);
            }
        }
    }

    Map<Axis, Double> pinned() {
        return pinned;
    }

    boolean holdsAsEquality(Constraint constraint) {
        return set.holdsAsEquality(constraint);
    }

    double discrepancy(Constraint constraint) {
        return set.discrepancy(constraint);
    }

    /** The point of the slice near {@code x} that meets the cuts, or else one that breaks only them. */
    public double[] project(double[] x, List<SmoothFunction> cuts) {
        return toGrid(project(within(x, cuts), x), x);
    }

    private double[] project(Narrowed narrowed, double[] x) {
        Box whole = Box.unit(set.dimension());
        double[] inside = Projection.onto(set, whole, nearest(x), set.start());
        return narrowed.contains(inside) ? inside : Projection.onto(narrowed, whole, inside, inside);
    }

    /**
     * A local minimum over the slice within the cuts, with the multipliers of those alone. It starts from the projection of
     * {@code x}, and goes no further from there than the box's faces are from {@code x}. Empty if the cuts leave no start.
     */
    public Optional<Minimum> minimise(
            SmoothFunction function, List<SmoothFunction> cuts, Box box, double[] x, int steps) {
        Narrowed narrowed = within(x, cuts);
        double[] u = project(narrowed, x);
        if (!narrowed.contains(u)) {
            return Optional.empty();
        }
        Minimum minimum = new Minimiser(narrowed).minimise(pull(function, x), ownBox(box, x, u), u, steps);
        double[] multipliers =
                Arrays.copyOfRange(minimum.multipliers(), set.constraintCount(), narrowed.constraintCount());
        return Optional.of(new Minimum(toGrid(minimum.point(), x), multipliers));
    }

    /** Each of u's axes is held by the variable that it moves fastest. */
    private Box ownBox(Box box, double[] x, double[] u) {
        double[] lower = new double[u.length];
        double[] upper = new double[u.length];
        for (int k = 0; k < rates.length; k++) {
            double[] row = rates[k];
            int fastest = 0;
            for (int j = 1; j < row.length; j++) {
                fastest = Math.abs(row[j]) > 1.001 * Math.abs(row[fastest]) ? j : fastest;
            }
            int at = free.get(fastest).offset();
            double reach = row[fastest] == 0
                    ? 0
                    : Math.max(x[at] - box.lower(at), box.upper(at) - x[at]) / Math.abs(row[fastest]);
            boolean isOwn = row[fastest] > 0 && rates.length == row.length && Math.abs(toGrid(u, x)[at] - x[at]) < 1e-9;
            lower[k] = u[k] - (isOwn ? Math.max(0, x[at] - box.lower(at)) / row[fastest] : reach);
            upper[k] = u[k] + (isOwn ? Math.max(0, box.upper(at) - x[at]) / row[fastest] : reach);
        }
        return Box.between(lower, upper);
    }

    private Narrowed within(double[] x, List<SmoothFunction> cuts) {
        return new Narrowed(set, cuts.stream().map(cut -> pull(cut, x)).toList());
    }

    /** The least-squares u for a point of the grid's coordinates. */
    private double[] nearest(double[] x) {
        double[] step = new double[origin.length];
        Arrays.setAll(step, k -> x[free.get(k).offset()] - origin[k]);
        double[] sums =
                Arrays.stream(rates).mapToDouble(row -> Vectors.dot(row, step)).toArray();
        return normalEquations
                .map(factor -> Vectors.along(set.start(), 1, factor.colour(factor.whiten(sums))))
                .orElseGet(set::start);
    }

    private double[] toGrid(double[] u, double[] rest) {
        double[] t = set.toUser(u);
        double[] x = rest.clone();
        for (int k = 0; k < t.length; k++) {
            x[free.get(k).offset()] = free.get(k).workingToCoordinate(t[k]);
        }
        pinned.forEach((axis, bound) -> axis.write(bound, x));
        return x;
    }

    /** A function of the grid's coordinates as one of u. It is not clipped, so differences may step outside the bounds. */
    private SmoothFunction pull(SmoothFunction function, double[] rest) {
        double[] start = set.start();
        return new SmoothFunction() {
            private double[] at(double[] u) {
                double[] step = Matrices.combine(Vectors.minus(u, start), rates);
                double[] x = rest.clone();
                for (int k = 0; k < step.length; k++) {
                    x[free.get(k).offset()] = origin[k] + step[k];
                }
                return x;
            }

            @Override
            public double value(double[] u) {
                return function.value(at(u));
            }

            @Override
            public double[] gradient(double[] u) {
                double[] whole = function.gradient(at(u));
                double[] gradient = new double[u.length];
                for (int j = 0; j < origin.length; j++) {
                    for (int k = 0; k < gradient.length; k++) {
                        gradient[k] += rates[k][j] * whole[free.get(j).offset()];
                    }
                }
                return gradient;
            }
        };
    }
}
