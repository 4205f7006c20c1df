package dev.inbounds.core.internal.region;

import dev.inbounds.core.internal.geometry.Vectors;
import dev.inbounds.core.problem.BadInputException;
import dev.inbounds.core.solver.Binding;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;

/** Finds the linear limits that hold with equality all over the feasible set, however they were written. */
final class Pins {
    private Pins() {}

    /**
     * The equalities, and the inequalities and bounds that have no slack anywhere.
     *
     * @throws BadInputException if the linear limits conflict
     */
    static List<Limit> of(List<Limit> limits, Predicate<Limit> isEquality, Bounds bounds) {
        double[] anchor = bounds.anchor();
        Simplex program = new Simplex(
                bounds, bounds.widths(), Body.areMany(limits) ? inside(limits, isEquality, bounds) : anchor);
        Map<Limit, Simplex.End> ends = new LinkedHashMap<>();
        for (Limit limit : limits) {
            if (limit.isBound()) {
                int sign = limit.kind == Binding.Kind.UPPER_BOUND ? 1 : -1;
                ends.put(limit, new Simplex.End(program.variable(limit.variable), sign));
            } else if (limit.linear.isPresent()) {
                Affine q = limit.linear.get();
                double least = isEquality.test(limit) ? -q.offset : Double.NEGATIVE_INFINITY;
                ends.put(limit, new Simplex.End(program.add(q.slope, least, -q.offset, q.terms(anchor)), 1));
            }
        }
        List<Simplex.End> conflict = program.repair();
        if (!conflict.isEmpty()) {
            List<Limit> named = ends.entrySet().stream()
                    .filter(entry -> conflict.contains(entry.getValue())
                            || (isEquality.test(entry.getKey())
                                    && conflict.contains(
                                            new Simplex.End(entry.getValue().quantity(), -1))))
                    .map(Map.Entry::getKey)
                    .toList();
            throw new BadInputException("No point is feasible. These cannot all hold: " + Limit.list(named)
                    + ". Relax or correct one of them.");
        }
        List<Limit> pinned = new ArrayList<>();
        while (!ends.isEmpty()) {
            Limit limit = ends.keySet().iterator().next();
            Simplex.End end = Objects.requireNonNull(ends.remove(limit));
            if (isEquality.test(limit)
                    || (!isSlack(end) && program.push(end.quantity(), -end.sign(), () -> isSlack(end)))) {
                pinned.add(limit);
            }
            ends.entrySet().removeIf(other -> !isEquality.test(other.getKey()) && isSlack(other.getValue()));
        }
        return pinned;
    }

    /** From a point that leaves every inequality slack, if one is found, the program needs next to no pivots. */
    private static double[] inside(List<Limit> limits, Predicate<Limit> isEquality, Bounds bounds) {
        Hull hull = Hull.of(
                limits.stream()
                        .filter(isEquality)
                        .map(limit -> limit.linear.orElseThrow())
                        .toList(),
                bounds);
        Body body = new Body(
                hull,
                bounds,
                limits.stream()
                        .filter(limit -> limit.isBound()
                                ? hull.moves(limit.variable)
                                : limit.linear.isPresent() && !isEquality.test(limit))
                        .toList());
        double[] middle = hull.nearest(Vectors.between(bounds.lower, 0.5, bounds.upper), bounds.widths());
        return PenaltySearch.from(body, middle)
                .map(hull::point)
                .map(bounds::clip)
                .orElseGet(bounds::anchor);
    }

    private static boolean isSlack(Simplex.End end) {
        return end.quantity().hasRoom(end.sign());
    }
}
