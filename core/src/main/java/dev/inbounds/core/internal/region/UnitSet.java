package dev.inbounds.core.internal.region;

import dev.inbounds.core.internal.geometry.FiniteDifferences;
import dev.inbounds.core.internal.geometry.Vectors;
import dev.inbounds.core.internal.task.Cancellation;
import dev.inbounds.core.problem.BadInputException;
import dev.inbounds.core.problem.Constraint;
import dev.inbounds.core.problem.Gradient;
import dev.inbounds.core.problem.Problem;
import dev.inbounds.core.solver.Binding;
import dev.inbounds.core.solver.Estimate;
import dev.inbounds.core.solver.FeasibleSet;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A problem's feasible set on the unit box, and the way between its coordinates and the user's. */
public final class UnitSet implements FeasibleSet {
    /** An equality holds to this share of the size of its terms. */
    private static final double EQUALITY_TOLERANCE = 1e-12;

    /** A table of experiments is typed to fewer digits: shares of 0.333 still count as adding up to 1. */
    private static final double TYPED_TOLERANCE = 1e-3;

    private final Survey survey;
    private final Chart chart;
    private final Body body;
    private final UnaryOperator<double[]> inverse;

    /** What solvers see as constraints: the inequalities, and the bounds that are not faces of the box. */
    private final List<Limit> rows;

    private final Constraint[] inequalities;

    /** Among many rows, solvers search by the planes of the linear ones. What is admitted is still up to the functions. */
    private final @Nullable UnitRow[] planes;

    private final double[][] edges;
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

    private int lastBroken;

    private UnitSet(Problem problem) {
        survey = Survey.of(problem);
        chart = survey.chart;
        body = chart.body;
        inverse = chart.inverse();
        edges = chart.edges();
        rows = body.limits.stream()
                .filter(limit -> !limit.isBound() || chart.isTurned() || body.hull.follows(limit.variable))
                .toList();
        inequalities = rows.stream()
                .filter(limit -> !limit.isBound())
                .map(limit -> limit.constraint)
                .toArray(Constraint[]::new);
        lower = chart.box.lower;
        upper = chart.box.upper;
        // With nothing to choose, solvers still get one coordinate, which moves nothing.
        start = edges.length > 0 ? chart.start : new double[] {0.5};
        origin = body.hull.point(chart.toFree(start));
        direct = edges.length == origin.length && !chart.isTurned();
        user = new double[origin.length];
        userGradient = new double[origin.length];
        magnitudes = Arrays.stream(origin).map(Math::abs).toArray();
        for (double[] edge : edges) {
            double[] end = body.hull.point(Body.moved(chart.toFree(start), 1, edge));
            Arrays.setAll(magnitudes, j -> magnitudes[j] + Math.abs(end[j] - origin[j]));
        }
        allowances = survey.equalities.stream()
                .mapToDouble(
                        limit -> EQUALITY_TOLERANCE * limit.linear.orElseThrow().terms(magnitudes)
                                + survey.duplicates.discrepancy(limit, magnitudes))
                .toArray();
        differenceStep = differenceStep();
        scales = Frame.filled(rows.size(), 1);
        planes = new UnitRow[rows.size()];
        double[] z = body.hull.select(origin);
        for (int i = 0; i < scales.length; i++) {
            double slope = 0;
            if (body.hasManyLimits() && edges.length > 0) {
                Cancellation.check();
                if (rows.get(i).linear.isPresent()) {
                    double[] slopes = body.slopes(rows.get(i), z, edges, differenceStep);
                    planes[i] = new UnitRow(start, body.value(rows.get(i), z), slopes);
                    slope = Vectors.norm(slopes);
                }
            }
            scales[i] = 1 / (slope > 0 ? slope : BoundarySlope.of(this, i));
        }
    }

    /**
     * The feasible set of this problem, for one thread.
     *
     * @throws BadInputException if no feasible point is found, or an equality is not linear
     */
    public static UnitSet of(Problem problem) {
        return new UnitSet(problem);
    }

    /** Across a thin set the doubles are few, and a difference has to span many of them. */
    private double differenceStep() {
        double[] sizes = body.hull.select(magnitudes);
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

    /** What was done to the problem on the user's behalf. */
    public List<String> notes() {
        List<String> notes = new ArrayList<>();
        survey.duplicates.merged.forEach((limit, merge) -> {
            if (!merge.exact()) {
                BigDecimal most = new BigDecimal(
                        allowances[survey.equalities.indexOf(limit)], new MathContext(2, RoundingMode.UP));
                notes.add("Constraint '" + limit.name + "' repeats "
                        + (merge.into().size() > 1 ? "a combination of " : "")
                        + Limit.list(merge.into()) + " to within rounding, so they were merged, and '" + limit.name
                        + "' holds to within " + most.toString().replace('E', 'e')
                        + ". If they are meant to differ, write their difference as the constraint.");
            }
        });
        notes.addAll(survey.notes);
        return List.copyOf(notes);
    }

    /** How far a constraint that was merged with equalities may differ from them over the set; 0 for any other. */
    public double discrepancy(Constraint constraint) {
        return survey.duplicates.merged.keySet().stream()
                .filter(limit -> limit.name.equals(constraint.name()))
                .mapToDouble(limit -> survey.duplicates.discrepancy(limit, magnitudes))
                .sum();
    }

    /** Those of the notes that say where the start came from. */
    public List<String> startNotes() {
        return List.copyOf(survey.startNotes);
    }

    /** Whether this constraint holds only to rounding: an equality, or an inequality that has no slack anywhere. */
    public boolean holdsAsEquality(Constraint constraint) {
        return survey.equalities.stream().anyMatch(limit -> limit.name.equals(constraint.name()));
    }

    /** How large each variable gets in the unit box, which sets the size of its rounding errors. */
    public double[] magnitudes() {
        return magnitudes.clone();
    }

    /** A new array with this point in the user's coordinates. */
    public double[] toUser(double[] x) {
        double[] point = new double[origin.length];
        toUser(x, point);
        return point;
    }

    /** Writes the point in the user's coordinates, within the bounds. Returns whether it was in them and the unit box. */
    public boolean toUser(double[] x, double[] point) {
        return (direct && toInterior(x, point)) || toAnywhere(x, point);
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
        double[] exact = body.hull.point(chart.toFree(x));
        double[] clipped = body.bounds.clip(exact);
        System.arraycopy(clipped, 0, point, 0, point.length);
        return inside && clipped == exact;
    }

    /** Whether the user's point meets the equalities and fixed values, so that unit coordinates can express it. */
    public boolean spans(double[] point) {
        double[] onHull = body.hull.point(body.hull.select(point));
        for (int j = 0; j < point.length; j++) {
            double range = magnitudes[j] - Math.abs(origin[j]);
            if (Math.abs(point[j] - onHull[j]) > TYPED_TOLERANCE * range + EQUALITY_TOLERANCE * magnitudes[j]) {
                return false;
            }
        }
        return true;
    }

    /** A new array with the user's point in unit coordinates. */
    public double[] toUnit(double[] point) {
        return edges.length > 0 ? inverse.apply(body.hull.select(point)) : start();
    }

    /** Whether {@code x} is feasible. If so, {@code point} holds the very numbers that were checked. */
    public boolean admit(double[] x, double[] point) {
        return toUser(x, point) && meetsConstraints(point);
    }

    /** Whether a point in the user's coordinates, and within the bounds, meets every constraint. */
    public boolean meetsConstraints(double[] point) {
        // The points of one search tend to break the same constraint.
        for (int k = 0, i = lastBroken; k < inequalities.length; k++, i = i + 1 < inequalities.length ? i + 1 : 0) {
            if (!(inequalities[i].value(point) <= 0)) {
                lastBroken = i;
                return false;
            }
        }
        for (int i = 0; i < allowances.length; i++) {
            if (!(Math.abs(survey.equalities.get(i).constraint.value(point)) <= allowances[i])) {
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
        return rows.size();
    }

    @Override
    public double value(int constraint, double[] x) {
        UnitRow plane = planes[constraint];
        if (plane != null) {
            return scales[constraint] * plane.value(x);
        }
        if (!direct) {
            return scales[constraint] * body.value(rows.get(constraint), chart.toFree(x));
        }
        toUser(x, user);
        return scales[constraint] * inequalities[constraint].value(user);
    }

    @Override
    public void gradient(int constraint, double[] x, double[] gradient) {
        UnitRow plane = planes[constraint];
        if (plane != null) {
            plane.gradient(scales[constraint], gradient);
            return;
        }
        Limit limit = rows.get(constraint);
        Optional<Gradient> exact = limit.constraint.gradient();
        if (direct && exact.isPresent()) {
            toUser(x, user);
            exact.get().evaluate(user, userGradient);
            for (int j = 0; j < gradient.length; j++) {
                gradient[j] = userGradient[j] * (scales[constraint] * (upper[j] - lower[j]));
            }
        } else if (edges.length > 0 && (exact.isPresent() || (limit.linear.isPresent() && !direct))) {
            double[] slopes = body.slopes(limit, chart.toFree(x), edges, differenceStep);
            Arrays.setAll(gradient, k -> scales[constraint] * slopes[k]);
        } else {
            FiniteDifferences.gradient(point -> value(constraint, point), x, differenceStep, gradient);
        }
    }

    /** The limits that {@code x} lies on, with their gains if there are multipliers. */
    public List<Binding> binding(double[] x, List<Estimate> multipliers) {
        Bindings bindings = new Bindings(multipliers);
        for (Limit limit : survey.limits) {
            int row = rows.indexOf(limit);
            int k = Arrays.binarySearch(body.hull.free, limit.variable);
            if (survey.equalities.contains(limit)) {
                bindings.addEquality(limit);
            } else if (row >= 0) {
                bindings.addIfNear(limit, -value(row, x), row, scales[row]);
            } else if (k >= 0) {
                double distance = -limit.constraint.value(toUser(x)) / chart.box.width(k);
                int sign = limit.kind == Binding.Kind.UPPER_BOUND ? 1 : -1;
                bindings.addIfNear(limit, distance, rows.size() + k, sign / chart.box.width(k));
            }
        }
        return bindings.list();
    }
}
