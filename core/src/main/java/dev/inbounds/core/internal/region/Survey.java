package dev.inbounds.core.internal.region;

import dev.inbounds.core.internal.geometry.Vectors;
import dev.inbounds.core.problem.BadInputException;
import dev.inbounds.core.problem.Problem;
import dev.inbounds.core.problem.Variable;
import dev.inbounds.core.solver.Binding;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** All that the constraints alone tell about a problem: its equalities, a start, and coordinates that fit. */
final class Survey {
    /** A start that was moved lies this share of the way from the boundary to the middle. */
    private static final double INSET = 0.1;

    /** Chords below this share of the box leave solvers no room. */
    private static final double CRAMPED = 1e-4;

    final List<Limit> limits;

    /** The constraints that are held as equalities. */
    final List<Limit> equalities;

    final List<String> notes = new ArrayList<>();

    /** Those of the notes that say where the start came from. */
    final List<String> startNotes = new ArrayList<>();

    final Duplicates duplicates;
    final Chart chart;

    private final List<Variable> variables;
    private final Body body;

    Survey(Problem problem) {
        this(problem, Limit.allOf(problem, Bounds.of(problem.variables())));
    }

    /**
     * Many limits are surveyed by their planes. A function that only seemed linear shows itself by ruling out the start,
     * and the survey is then made again with it as it is.
     */
    static Survey of(Problem problem) {
        Survey survey = new Survey(problem);
        while (survey.body.hasManyLimits()) {
            Chart chart = survey.chart;
            double[] start = chart.body.bounds.clip(chart.body.hull.point(chart.toFree(chart.start)));
            List<Limit> bent = chart.body.limits.stream()
                    .filter(limit -> limit.linear.isPresent() && !(limit.constraint.value(start) <= 0))
                    .toList();
            if (bent.isEmpty()) {
                break;
            }
            survey = new Survey(
                    problem,
                    survey.limits.stream()
                            .map(limit -> bent.contains(limit) ? limit.curved() : limit)
                            .toList());
        }
        return survey;
    }

    private Survey(Problem problem, List<Limit> limits) {
        variables = problem.variables();
        Bounds bounds = Bounds.of(variables);
        this.limits = limits;
        duplicates = new Duplicates(limits, bounds);
        List<Limit> distinct = limits.stream()
                .filter(limit -> !duplicates.merged.containsKey(limit))
                .toList();
        List<Limit> pinned = Pins.of(distinct, duplicates::isEquality, bounds);
        equalities = limits.stream()
                .filter(limit -> duplicates.merged.containsKey(limit) || pinned.contains(limit))
                .filter(limit -> !limit.isBound() && !isConstantAndMet(limit, bounds))
                .toList();
        body = bodyOf(bounds, pinned);
        List<Limit> implied = equalities.stream()
                .filter(limit -> limit.kind != Binding.Kind.EQUALITY)
                .toList();
        if (!implied.isEmpty()) {
            notes.add("These inequalities leave no slack, so they are held as equalities, to rounding: "
                    + Limit.list(implied) + ".");
        }
        double[] wish = variables.stream()
                .mapToDouble(v -> v.start().orElse(v.lower() + (v.upper() - v.lower()) / 2))
                .toArray();
        chart = allows(wish) ? chartFrom(wish) : chartFromFoundStart(problem, wish);
        if (body.dimension() == 0) {
            notes.add("Only one point is feasible, so there is nothing to choose.");
        }
    }

    private static boolean isConstantAndMet(Limit limit, Bounds bounds) {
        Affine q = limit.linear.orElseThrow();
        return limit.kind == Binding.Kind.CONSTRAINT
                && IntStream.range(0, bounds.size()).allMatch(j -> q.slope[j] * bounds.width(j) == 0)
                && limit.constraint.value(bounds.lower) <= 0;
    }

    private Body bodyOf(Bounds bounds, List<Limit> pinned) {
        Bounds left = bounds.copy();
        for (Limit limit : pinned) {
            if (limit.isBound()) {
                int j = limit.variable;
                left.fix(j, limit.kind == Binding.Kind.LOWER_BOUND ? bounds.lower[j] : bounds.upper[j]);
            }
        }
        Hull hull = Hull.of(
                equalities.stream()
                        .filter(pinned::contains)
                        .map(limit -> limit.linear.orElseThrow())
                        .toList(),
                left);
        return new Body(
                hull,
                left,
                limits.stream()
                        .filter(limit -> limit.isBound() ? hull.moves(limit.variable) : !equalities.contains(limit))
                        .toList());
    }

    /** A start that the user gave may lie on the boundary; a midpoint that stands in for one must not. */
    private boolean allows(double[] x) {
        if (body.bounds.clip(x) != x || !meetsEqualities(x)) {
            return false;
        }
        Body through = through(x);
        double[] z = body.hull.select(x);
        return through.contains(z) && (missing() == 0 || through.surrounds(z));
    }

    private boolean meetsEqualities(double[] x) {
        return equalities.stream()
                .allMatch(limit -> Math.abs(limit.constraint.value(x))
                        <= Affine.ROUNDING * limit.linear.orElseThrow().terms(x) + duplicates.discrepancy(limit, x));
    }

    private long missing() {
        return variables.stream()
                .filter(v -> v.start().isEmpty() && v.upper() > v.lower())
                .count();
    }

    private Body through(double[] x) {
        return new Body(body.hull.through(x), body.bounds, body.limits);
    }

    private Chart chartFrom(double[] x) {
        Body through = through(x);
        double[] z = body.hull.select(x);
        if (Chart.fillsBounds(through, z)) {
            return Chart.plain(through, z);
        }
        return fit(
                through,
                z,
                new Frame(through, new InteriorSearch(through, z).found().orElse(z)));
    }

    private Chart fit(Body through, double[] z, Frame frame) {
        Chart fitted =
                Chart.fillsBounds(through, frame.centre) ? Chart.plain(through, z) : Chart.fitted(through, z, frame);
        if (fitted.shortestChord(frame.centre) < CRAMPED) {
            refuseCurvedEquality(through, frame.centre);
            notes.add("Around the start, the feasible set is tiny beside its bounds, so the search may achieve little."
                    + " Tighten the bounds, or if the constraints amount to a nonlinear equality, substitute it.");
        }
        return fitted;
    }

    /** Constraints that are all at their limit in the middle of a set with no room are an equality in disguise. */
    private static void refuseCurvedEquality(Body body, double[] centre) {
        List<Limit> tight = body.limits.stream()
                .filter(limit -> !limit.isBound() && body.value(limit, centre) == 0)
                .toList();
        if (tight.size() > 1 && tight.stream().anyMatch(limit -> limit.linear.isEmpty())) {
            throw new BadInputException("These leave no room to move, and amount to an equality that is not linear: "
                    + Limit.list(tight) + ". Solve it for one variable, and substitute that.");
        }
    }

    private Chart chartFromFoundStart(Problem problem, double[] wish) {
        boolean given = variables.stream().anyMatch(v -> v.start().isPresent());
        Optional<double[]> completed = given && missing() > 0 ? complete(problem) : Optional.empty();
        if (completed.isPresent()) {
            noteStart("The start was given in part, so the rest was found from the constraints, with no observation.");
            return chartFrom(completed.get());
        }
        double[] target = body.hull.nearest(body.bounds.clip(wish), body.bounds.widths());
        Frame frame = new Frame(body, body.surrounds(target) ? target : searchFrom(target));
        double[] z = given ? near(target, frame.centre) : frame.centre;
        noteStart(
                given
                        ? "The start is not feasible, so one near it was found from the constraints, with no observation."
                        : "No start was given, so one was found from the constraints, with no observation.");
        return fit(through(body.hull.point(z)), z, frame);
    }

    private void noteStart(String note) {
        notes.add(note);
        startNotes.add(note);
    }

    private double[] searchFrom(double[] guess) {
        InteriorSearch search = new InteriorSearch(body, guess);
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
            Chart part = of(rest.minimize(problem.objective())).chart;
            double[] z = body.hull.select(part.body.hull.point(part.toFree(part.start)));
            return body.contains(z) ? Optional.of(body.hull.point(z)) : Optional.empty();
        } catch (BadInputException e) {
            // The given part rules out every point, so it has to move too.
            return Optional.empty();
        }
    }

    /** A point well inside, toward the target, that keeps each of the target's values that costs little room. */
    private double[] near(double[] target, double[] centre) {
        if (body.surrounds(target)) {
            return target;
        }
        double share =
                Math.min(1, body.exit(centre, 1, Vectors.minus(target, centre)).length());
        double[] z = Vectors.between(centre, (1 - INSET) * share, target);
        if (!body.contains(z)) {
            return centre;
        }
        double[] room = body.values(z);
        for (int k = 0; k < z.length; k++) {
            double inset = z[k];
            z[k] = target[k];
            double[] left = body.values(z);
            if (!IntStream.range(0, left.length)
                    .allMatch(i -> left[i] <= (body.limits.get(i).isBound() ? -Double.MIN_VALUE : room[i] / 2))) {
                z[k] = inset;
            }
        }
        return z;
    }

    private BadInputException noneFound(List<Limit> conflict) {
        List<Limit> named = new ArrayList<>(conflict);
        named.addAll(equalities);
        return new BadInputException("No feasible point was found. These seem to conflict: " + Limit.list(named)
                + ". Relax or correct one, or give a feasible start. If they amount to a nonlinear equality, solve it"
                + " for one variable and substitute that.");
    }
}
