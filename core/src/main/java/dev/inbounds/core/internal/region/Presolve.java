package dev.inbounds.core.internal.region;

import dev.inbounds.core.internal.geometry.Vectors;
import dev.inbounds.core.internal.lp.Elimination;
import dev.inbounds.core.problem.BadInputException;
import dev.inbounds.core.problem.Problem;
import dev.inbounds.core.problem.Variable;
import dev.inbounds.core.solver.Binding;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Reduces {x : qᵢ(x) ≤ 0, Ex = e, l ≤ x ≤ u} to a full-dimensional set with a feasible start and a box that fits it,
 * from the constraints alone. The first steps are those of LP presolve (Andersen and Andersen, 1995). The package's
 * description lists them all.
 */
final class Presolve {
    /** A start that was moved lies this share of the way from the boundary to the middle. */
    private static final double INSET = 0.1;

    /** Chords below this share of the box leave solvers no room. */
    private static final double LEAST_CHORD = 1e-4;

    final List<Row> rows;

    /** The constraints that are held as equalities. */
    final List<Row> equalities;

    final List<String> notes = new ArrayList<>();

    /** Those of the notes that say where the start came from. */
    final List<String> startNotes = new ArrayList<>();

    final DependentRows dependentRows;
    final UnitBoxMap map;

    private final List<Variable> variables;
    private final ReducedSet set;

    Presolve(Problem problem) {
        this(problem, Row.allOf(problem, Bounds.of(problem.variables())));
    }

    /**
     * Many rows are presolved with their matrix. A function that only seemed linear shows itself by ruling out the start,
     * and the presolve is then made again with it as it is.
     */
    static Presolve of(Problem problem) {
        Presolve presolve = new Presolve(problem);
        while (presolve.set.hasManyRows()) {
            UnitBoxMap map = presolve.map;
            double[] start = map.set.bounds.clip(map.set.hull.point(map.toFree(map.start)));
            List<Row> nonlinear = map.set.rows.stream()
                    .filter(row -> row.linear.isPresent() && !(row.constraint.value(start) <= 0))
                    .toList();
            if (nonlinear.isEmpty()) {
                break;
            }
            presolve = new Presolve(
                    problem,
                    presolve.rows.stream()
                            .map(row -> nonlinear.contains(row) ? row.asNonlinear() : row)
                            .toList());
        }
        return presolve;
    }

    private Presolve(Problem problem, List<Row> rows) {
        variables = problem.variables();
        Bounds bounds = Bounds.of(variables);
        this.rows = rows;
        dependentRows = new DependentRows(rows, bounds);
        List<Row> distinct = rows.stream()
                .filter(row -> !dependentRows.merged.containsKey(row))
                .toList();
        List<Row> tight = ImplicitEqualities.of(distinct, dependentRows::isEquality, bounds);
        equalities = rows.stream()
                .filter(row -> dependentRows.merged.containsKey(row) || tight.contains(row))
                .filter(row -> !row.isBound() && !isConstantAndMet(row, bounds))
                .toList();
        set = reduce(bounds, tight);
        List<Row> implied = equalities.stream()
                .filter(row -> row.kind != Binding.Kind.EQUALITY)
                .toList();
        if (!implied.isEmpty()) {
            notes.add("These inequalities leave no slack, so they are held as equalities, to rounding: "
                    + Row.list(implied) + ".");
        }
        double[] requested = variables.stream()
                .mapToDouble(v -> v.start().orElse(v.lower() + (v.upper() - v.lower()) / 2))
                .toArray();
        map = isValidStart(requested) ? mapFrom(requested) : mapFromFoundStart(problem, requested);
        if (set.dimension() == 0) {
            notes.add("Only one point is feasible, so there is nothing to choose.");
        }
    }

    private static boolean isConstantAndMet(Row row, Bounds bounds) {
        Affine q = row.linear.orElseThrow();
        return row.kind == Binding.Kind.CONSTRAINT
                && IntStream.range(0, bounds.size()).allMatch(j -> q.slope[j] * bounds.width(j) == 0)
                && row.constraint.value(bounds.lower) <= 0;
    }

    private ReducedSet reduce(Bounds bounds, List<Row> tight) {
        Bounds left = bounds.copy();
        for (Row row : tight) {
            if (row.isBound()) {
                int j = row.variable;
                left.fix(j, row.kind == Binding.Kind.LOWER_BOUND ? bounds.lower[j] : bounds.upper[j]);
            }
        }
        return ReducedSet.of(
                equalities.stream().filter(tight::contains),
                rows.stream().filter(row -> !equalities.contains(row)),
                left);
    }

    /** A start that the user gave may lie on the boundary; a midpoint that stands in for one must not. */
    private boolean isValidStart(double[] x) {
        if (set.bounds.clip(x) != x || !meetsEqualities(x)) {
            return false;
        }
        ReducedSet through = through(x);
        double[] z = set.hull.select(x);
        return through.contains(z) && (missingStarts() == 0 || through.containsStrictly(z));
    }

    private boolean meetsEqualities(double[] x) {
        return equalities.stream()
                .allMatch(row -> Math.abs(row.constraint.value(x))
                        <= Elimination.ROUNDING * row.linear.orElseThrow().terms(x)
                                + dependentRows.discrepancy(row, x));
    }

    private long missingStarts() {
        return variables.stream()
                .filter(v -> v.start().isEmpty() && v.upper() > v.lower())
                .count();
    }

    private ReducedSet through(double[] x) {
        return new ReducedSet(set.hull.through(x), set.bounds, set.rows);
    }

    private UnitBoxMap mapFrom(double[] x) {
        ReducedSet through = through(x);
        double[] z = set.hull.select(x);
        if (UnitBoxMap.fillsBounds(through, z)) {
            return UnitBoxMap.ofBounds(through, z);
        }
        return fit(
                through,
                z,
                new RoundingTransform(
                        through, new SubgradientPhaseOne(through, z).found().orElse(z)));
    }

    private UnitBoxMap fit(ReducedSet through, double[] z, RoundingTransform rounding) {
        UnitBoxMap fitted = UnitBoxMap.fillsBounds(through, rounding.centre)
                ? UnitBoxMap.ofBounds(through, z)
                : UnitBoxMap.fitted(through, z, rounding);
        if (fitted.shortestChord(rounding.centre) < LEAST_CHORD) {
            refuseNonlinearEquality(through, rounding.centre);
            notes.add("Around the start, the feasible set is tiny beside its bounds, so the search may achieve little."
                    + " Tighten the bounds, or if the constraints amount to a nonlinear equality, substitute it.");
        }
        return fitted;
    }

    /** Constraints that are all active in the middle of a set with no room are an implicit equality. */
    private static void refuseNonlinearEquality(ReducedSet set, double[] centre) {
        List<Row> tight = set.rows.stream()
                .filter(row -> !row.isBound() && set.value(row, centre) == 0)
                .toList();
        if (tight.size() > 1 && tight.stream().anyMatch(row -> row.linear.isEmpty())) {
            throw new BadInputException("These leave no room to move, and amount to an equality that is not linear: "
                    + Row.list(tight) + ". Solve it for one variable, and substitute that.");
        }
    }

    private UnitBoxMap mapFromFoundStart(Problem problem, double[] requested) {
        boolean given = variables.stream().anyMatch(v -> v.start().isPresent());
        Optional<double[]> completed = given && missingStarts() > 0 ? complete(problem) : Optional.empty();
        if (completed.isPresent()) {
            noteStart("The start was given in part, so the rest was found from the constraints, with no observation.");
            return mapFrom(completed.get());
        }
        double[] target = set.hull.nearest(set.bounds.clip(requested), set.bounds.widths());
        RoundingTransform rounding =
                new RoundingTransform(set, set.containsStrictly(target) ? target : searchFrom(target));
        double[] z = given ? near(target, rounding.centre) : rounding.centre;
        noteStart(
                given
                        ? "The start is not feasible, so one near it was found from the constraints, with no observation."
                        : "No start was given, so one was found from the constraints, with no observation.");
        return fit(through(set.hull.point(z)), z, rounding);
    }

    private void noteStart(String note) {
        notes.add(note);
        startNotes.add(note);
    }

    private double[] searchFrom(double[] guess) {
        SubgradientPhaseOne search = new SubgradientPhaseOne(set, guess);
        return search.found().orElseThrow(() -> noneFound(search.conflict()));
    }

    /** Solves for the rest of the start with the given part held fixed, if that can be done. */
    private Optional<double[]> complete(Problem problem) {
        Problem.Builder rest = Problem.builder();
        for (Variable v : variables) {
            double at = v.start().orElse(v.lower());
            if (at < v.lower() || at > v.upper()) {
                return Optional.empty();
            }
            rest.variable(v.name(), at, v.start().orElse(v.upper()));
        }
        problem.constraints().forEach(rest::constraint);
        try {
            UnitBoxMap part = of(rest.minimize(problem.objective())).map;
            double[] z = set.hull.select(part.set.hull.point(part.toFree(part.start)));
            return set.contains(z) ? Optional.of(set.hull.point(z)) : Optional.empty();
        } catch (BadInputException e) {
            // The given part rules out every point, so it has to move too.
            return Optional.empty();
        }
    }

    /** A point well inside, toward the target, that keeps each of the target's values that costs little room. */
    private double[] near(double[] target, double[] centre) {
        if (set.containsStrictly(target)) {
            return target;
        }
        double share =
                Math.min(1, set.exit(centre, 1, Vectors.minus(target, centre)).length());
        double[] z = Vectors.between(centre, (1 - INSET) * share, target);
        if (!set.contains(z)) {
            return centre;
        }
        double[] atInset = set.values(z);
        for (int k = 0; k < z.length; k++) {
            double inset = z[k];
            z[k] = target[k];
            double[] left = set.values(z);
            if (!IntStream.range(0, left.length)
                    .allMatch(i -> left[i] <= (set.rows.get(i).isBound() ? -Double.MIN_VALUE : atInset[i] / 2))) {
                z[k] = inset;
            }
        }
        return z;
    }

    private BadInputException noneFound(List<Row> conflict) {
        List<Row> named = new ArrayList<>(conflict);
        named.addAll(equalities);
        return new BadInputException("No feasible point was found. These seem to conflict: " + Row.list(named)
                + ". Relax or correct one, or give a feasible start. If they amount to a nonlinear equality, solve it"
                + " for one variable and substitute that.");
    }
}
