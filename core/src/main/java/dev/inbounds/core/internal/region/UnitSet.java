package dev.inbounds.core.internal.region;

import dev.inbounds.core.internal.geometry.FiniteDifferences;
import dev.inbounds.core.internal.geometry.Vectors;
import dev.inbounds.core.internal.task.Cancellation;
import dev.inbounds.core.problem.BadInputException;
import dev.inbounds.core.problem.Constraint;
import dev.inbounds.core.problem.Gradient;
import dev.inbounds.core.problem.Problem;
import dev.inbounds.core.problem.Values;
import dev.inbounds.core.solver.Binding;
import dev.inbounds.core.solver.Estimate;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A problem's feasible set as solvers see it: {x in [0, 1]ⁿ : sᵢqᵢ(T(x)) ≤ 0}, where T is the affine map to the user's
 * variables that {@link Presolve} finds, and 1/sᵢ is the {@link RowScale}.
 */
public final class UnitSet implements Space {
    /** An equality holds to this share of the size of its terms. */
    private static final double EQUALITY_TOLERANCE = 1e-12;

    /** A table of experiments is typed to fewer digits: shares of 0.333 still count as adding up to 1. */
    private static final double TYPED_TOLERANCE = 1e-3;

    private final Presolve presolve;
    private final UnitBoxMap map;
    private final ReducedSet reduced;
    private final UnaryOperator<double[]> inverse;

    /** What solvers see as constraints: the inequalities, and the bounds that are not faces of the box. */
    private final List<Row> solverRows;

    private final Constraint[] inequalities;

    /** Among many rows, solvers search by the coefficients of the linear ones. What is admitted is still up to the functions. */
    private final @Nullable UnitRow[] linearRows;

    private final double[][] edges;
    private final List<Values> values;
    private final double[] lower;
    private final double[] upper;
    private final double[] origin;
    private final double[] start;
    private final double[] scales;
    private final double[] magnitudes;
    private final double[] allowances;
    private final double[] user;
    private final double[] userGradient;
    private final double differenceStep;

    /** Whether each coordinate is simply one variable, and each variable a coordinate. */
    private final boolean direct;

    private int lastViolated;

    private UnitSet(Problem problem) {
        presolve = Presolve.of(problem);
        map = presolve.map;
        reduced = map.set;
        inverse = map.inverse();
        edges = map.edges();
        solverRows = reduced.rows.stream()
                .filter(row -> !row.isBound() || map.isRounded() || reduced.hull.isBasic(row.variable))
                .toList();
        inequalities = solverRows.stream()
                .filter(row -> !row.isBound())
                .map(row -> row.constraint)
                .toArray(Constraint[]::new);
        values = problem.values();
        lower = map.box.lower;
        upper = map.box.upper;
        // With nothing to choose, solvers still get one coordinate, which moves nothing.
        start = edges.length > 0 ? map.start : new double[] {0.5};
        origin = reduced.hull.point(map.toFree(start));
        direct = edges.length == origin.length && !map.isRounded();
        user = new double[origin.length];
        userGradient = new double[origin.length];
        magnitudes = Arrays.stream(origin).map(Math::abs).toArray();
        for (double[] edge : edges) {
            double[] end = reduced.hull.point(Dense.plus(map.toFree(start), 1, edge));
            Arrays.setAll(magnitudes, j -> magnitudes[j] + Math.abs(end[j] - origin[j]));
        }
        allowances = presolve.equalities.stream()
                .mapToDouble(
                        row -> EQUALITY_TOLERANCE * row.linear.orElseThrow().terms(magnitudes)
                                + presolve.dependentRows.discrepancy(row, magnitudes))
                .toArray();
        differenceStep = differenceStep();
        scales = Dense.filled(solverRows.size(), 1);
        linearRows = new UnitRow[solverRows.size()];
        double[] z = reduced.hull.select(origin);
        for (int i = 0; i < scales.length; i++) {
            double slope = 0;
            if (reduced.hasManyRows() && edges.length > 0) {
                Cancellation.check();
                if (solverRows.get(i).linear.isPresent()) {
                    double[] slopes = reduced.slopes(solverRows.get(i), z, edges, differenceStep);
                    linearRows[i] = new UnitRow(start, reduced.value(solverRows.get(i), z), slopes);
                    slope = Vectors.norm(slopes);
                }
            }
            scales[i] = 1 / (slope > 0 ? slope : RowScale.of(this, i));
        }
    }

    /**
     * The feasible set of this problem, for one thread.
     *
     * @throws BadInputException if no feasible point is found, or an equality is not linear
     */
    public static UnitSet of(Problem problem) {
        return SharedSets.find(problem, UnitSet::new);
    }

    /** Across a thin set the doubles are few, and a difference has to span many of them. */
    private double differenceStep() {
        double[] sizes = reduced.hull.select(magnitudes);
        double coarsest = 0;
        for (double[] edge : edges) {
            double doubles = IntStream.range(0, edge.length)
                    .mapToDouble(j -> Math.abs(edge[j]) / Math.ulp(sizes[j]))
                    .max()
                    .orElse(1);
            coarsest = Math.max(coarsest, 1 / doubles);
        }
        return Math.max(FiniteDifferences.STEP, Math.min(1e-2, Math.sqrt(coarsest)));
    }

    @Override
    public List<String> notes() {
        List<String> notes = new ArrayList<>();
        presolve.dependentRows.merged.forEach((row, merge) -> {
            if (!merge.exact()) {
                BigDecimal most = new BigDecimal(
                        allowances[presolve.equalities.indexOf(row)], new MathContext(2, RoundingMode.UP));
                notes.add("Constraint '" + row.name + "' repeats "
                        + (merge.into().size() > 1 ? "a combination of " : "")
                        + Row.list(merge.into()) + " to within rounding, so they were merged, and '" + row.name
                        + "' holds to within " + most.toString().replace('E', 'e')
                        + ". If they are meant to differ, write their difference as the constraint.");
            }
        });
        notes.addAll(presolve.notes);
        return List.copyOf(notes);
    }

    @Override
    public double discrepancy(Constraint constraint) {
        return presolve.dependentRows.merged.keySet().stream()
                .filter(row -> row.name.equals(constraint.name()))
                .mapToDouble(row -> presolve.dependentRows.discrepancy(row, magnitudes))
                .sum();
    }

    @Override
    public List<String> startNotes() {
        return List.copyOf(presolve.startNotes);
    }

    @Override
    public boolean holdsAsEquality(Constraint constraint) {
        return presolve.equalities.stream().anyMatch(row -> row.name.equals(constraint.name()));
    }

    @Override
    public double[] magnitudes() {
        return magnitudes.clone();
    }

    @Override
    public double[] toUser(double[] x) {
        double[] point = new double[origin.length];
        toUser(x, point);
        return point;
    }

    @Override
    public boolean toUser(double[] x, double[] point) {
        return (direct && toInterior(x, point)) || toAnywhere(x, point);
    }

    @Override
    public double extended(ToDoubleFunction<double[]> function, double[] x) {
        double[] point = new double[origin.length];
        return toUser(x, point) || edges.length == 0
                ? function.applyAsDouble(point)
                : reduced.extended(function, map.toFree(x));
    }

    @Override
    public double[] zeroOffsets() {
        return IntStream.range(0, dimension())
                .mapToDouble(k -> k >= edges.length
                                || map.isRounded()
                                || values.get(reduced.hull.free[k]).scale().isPresent()
                        ? Double.NaN
                        : lower[k] / (upper[k] - lower[k]))
                .toArray();
    }

    /** The change in the user's variables along each edge of the unit box. */
    public double[][] edges() {
        return edges.length == 0
                ? new double[1][origin.length]
                : Arrays.stream(edges)
                        .map(edge -> Vectors.minus(reduced.hull.point(Dense.plus(map.toFree(start), 1, edge)), origin))
                        .toArray(double[][]::new);
    }

    /** The usual case, kept lean because every observation takes it: nothing is fixed, and no bound is touched. */
    private boolean toInterior(double[] x, double[] point) {
        for (int j = 0; j < point.length; j++) {
            double least = lower[j];
            double most = upper[j];
            double value = origin[j] + (x[j] - start[j]) * (most - least);
            if (!(value > least && value < most)) {
                return false;
            }
            point[j] = value;
        }
        return true;
    }

    private boolean toAnywhere(double[] x, double[] point) {
        boolean inside = true;
        for (double coordinate : x) {
            inside &= coordinate >= 0 && coordinate <= 1;
        }
        if (direct) {
            for (int j = 0; j < point.length; j++) {
                double value = origin[j] + (x[j] - start[j]) * (upper[j] - lower[j]);
                point[j] = value < lower[j] ? lower[j] : value > upper[j] ? upper[j] : value;
            }
            return inside;
        }
        double[] exact = reduced.hull.point(map.toFree(x));
        double[] clipped = reduced.bounds.clip(exact);
        System.arraycopy(clipped, 0, point, 0, point.length);
        return inside && clipped == exact;
    }

    @Override
    public boolean spans(double[] point) {
        double[] onHull = reduced.hull.point(reduced.hull.select(point));
        for (int j = 0; j < point.length; j++) {
            double range = magnitudes[j] - Math.abs(origin[j]);
            if (Math.abs(point[j] - onHull[j]) > TYPED_TOLERANCE * range + EQUALITY_TOLERANCE * magnitudes[j]) {
                return false;
            }
        }
        return true;
    }

    @Override
    public double[] toUnit(double[] point) {
        return edges.length > 0 ? inverse.apply(reduced.hull.select(point)) : start();
    }

    @Override
    public boolean meetsConstraints(double[] point) {
        // The points of one search tend to break the same constraint.
        for (int k = 0, i = lastViolated; k < inequalities.length; k++, i = i + 1 < inequalities.length ? i + 1 : 0) {
            if (!(inequalities[i].value(point) <= 0)) {
                lastViolated = i;
                return false;
            }
        }
        for (int i = 0; i < allowances.length; i++) {
            if (!(Math.abs(presolve.equalities.get(i).constraint.value(point)) <= allowances[i])) {
                return false;
            }
        }
        return true;
    }

    @Override
    public int dimension() {
        return start.length;
    }

    @Override
    public double[] start() {
        return start.clone();
    }

    @Override
    public boolean contains(double[] x) {
        return admit(x, user);
    }

    @Override
    public int constraintCount() {
        return solverRows.size();
    }

    @Override
    public double value(int constraint, double[] x) {
        UnitRow linear = linearRows[constraint];
        if (linear != null) {
            return scales[constraint] * linear.value(x);
        }
        if (!direct) {
            return scales[constraint] * reduced.value(solverRows.get(constraint), map.toFree(x));
        }
        toUser(x, user);
        return scales[constraint] * inequalities[constraint].value(user);
    }

    @Override
    public void gradient(int constraint, double[] x, double[] gradient) {
        UnitRow linear = linearRows[constraint];
        if (linear != null) {
            linear.gradient(scales[constraint], gradient);
            return;
        }
        Row row = solverRows.get(constraint);
        Optional<Gradient> exact = row.constraint.gradient();
        if (direct && exact.isPresent()) {
            toUser(x, user);
            exact.get().evaluate(user, userGradient);
            for (int j = 0; j < gradient.length; j++) {
                gradient[j] = userGradient[j] * (scales[constraint] * (upper[j] - lower[j]));
            }
        } else if (edges.length > 0 && (exact.isPresent() || (row.linear.isPresent() && !direct))) {
            double[] slopes = reduced.slopes(row, map.toFree(x), edges, differenceStep);
            Arrays.setAll(gradient, k -> scales[constraint] * slopes[k]);
        } else {
            FiniteDifferences.gradient(point -> value(constraint, point), x, differenceStep, gradient);
        }
    }

    @Override
    public List<Binding> binding(double[] x, List<Estimate> multipliers) {
        ActiveSet active = new ActiveSet(multipliers);
        for (Row row : presolve.rows) {
            int index = solverRows.indexOf(row);
            int k = Arrays.binarySearch(reduced.hull.free, row.variable);
            if (presolve.equalities.contains(row)) {
                active.addEquality(row);
            } else if (index >= 0) {
                active.addIfNear(row, -value(index, x), index, scales[index]);
            } else if (k >= 0) {
                double distance = -row.constraint.value(toUser(x)) / map.box.width(k);
                int sign = row.kind == Binding.Kind.UPPER_BOUND ? 1 : -1;
                active.addIfNear(row, distance, solverRows.size() + k, sign / map.box.width(k));
            }
        }
        return active.list();
    }
}
