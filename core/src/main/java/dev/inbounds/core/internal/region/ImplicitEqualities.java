package dev.inbounds.core.internal.region;

import dev.inbounds.core.internal.geometry.Vectors;
import dev.inbounds.core.internal.lp.GeneralSimplex;
import dev.inbounds.core.problem.BadInputException;
import dev.inbounds.core.solver.Binding;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;

/**
 * Finds the linear rows with max {-qᵢ(x) : x in P} = 0, where P is the polyhedron of all linear rows: its implicit
 * equalities (Schrijver, 1986). One LP is solved for each row that no point visited so far has left slack.
 */
final class ImplicitEqualities {
    private ImplicitEqualities() {}

    /**
     * The equalities, and the inequalities and bounds that have no slack anywhere.
     *
     * @throws BadInputException if the linear rows conflict
     */
    static List<Row> of(List<Row> rows, Predicate<Row> isEquality, Bounds bounds) {
        double[] anchor = bounds.anchor();
        GeneralSimplex program = new GeneralSimplex(
                bounds.lower,
                bounds.upper,
                bounds.widths(),
                ReducedSet.areMany(rows) ? inside(rows, isEquality, bounds) : anchor);
        Map<Row, GeneralSimplex.Bound> ends = new LinkedHashMap<>();
        for (Row row : rows) {
            if (row.isBound()) {
                int sign = row.kind == Binding.Kind.UPPER_BOUND ? 1 : -1;
                ends.put(row, new GeneralSimplex.Bound(program.variable(row.variable), sign));
            } else if (row.linear.isPresent()) {
                Affine q = row.linear.get();
                double least = isEquality.test(row) ? -q.offset : Double.NEGATIVE_INFINITY;
                ends.put(row, new GeneralSimplex.Bound(program.add(q.slope, least, -q.offset, q.terms(anchor)), 1));
            }
        }
        List<GeneralSimplex.Bound> conflict = program.makeFeasible();
        if (!conflict.isEmpty()) {
            List<Row> named = ends.entrySet().stream()
                    .filter(entry -> conflict.contains(entry.getValue())
                            || (isEquality.test(entry.getKey())
                                    && conflict.contains(new GeneralSimplex.Bound(
                                            entry.getValue().quantity(), -1))))
                    .map(Map.Entry::getKey)
                    .toList();
            throw new BadInputException("No point is feasible. These cannot all hold: " + Row.list(named)
                    + ". Relax or correct one of them.");
        }
        List<Row> tight = new ArrayList<>();
        while (!ends.isEmpty()) {
            Row row = ends.keySet().iterator().next();
            GeneralSimplex.Bound end = Objects.requireNonNull(ends.remove(row));
            if (isEquality.test(row)
                    || (!isSlack(end) && program.optimise(end.quantity(), -end.sign(), () -> isSlack(end)))) {
                tight.add(row);
            }
            ends.entrySet().removeIf(other -> !isEquality.test(other.getKey()) && isSlack(other.getValue()));
        }
        return tight;
    }

    /** From a point that leaves every inequality slack, if one is found, the program needs next to no pivots. */
    private static double[] inside(List<Row> rows, Predicate<Row> isEquality, Bounds bounds) {
        ReducedSet set = ReducedSet.of(
                rows.stream().filter(isEquality),
                rows.stream().filter(row -> row.linear.isPresent() && !isEquality.test(row)),
                bounds);
        AffineHull hull = set.hull;
        double[] middle = hull.nearest(Vectors.between(bounds.lower, 0.5, bounds.upper), bounds.widths());
        return GaussNewtonPhaseOne.from(set, middle)
                .map(hull::point)
                .map(bounds::clip)
                .orElseGet(bounds::anchor);
    }

    private static boolean isSlack(GeneralSimplex.Bound end) {
        return end.quantity().hasSlack(end.sign());
    }
}
