package dev.inbounds.core.internal.region;

import dev.inbounds.core.problem.BadInputException;
import dev.inbounds.core.solver.Binding;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Finds the linear limits that hold with equality all over the feasible set, however they were written. */
final class Pins {
    private Pins() {}

    /**
     * The equalities, and the inequalities and bounds that have no slack anywhere.
     *
     * @throws BadInputException if the linear limits conflict
     */
    static List<Limit> of(List<Limit> limits, Bounds bounds) {
        double[] anchor = bounds.anchor();
        Simplex program = new Simplex(bounds, bounds.widths(), anchor);
        Map<Limit, Simplex.End> ends = new LinkedHashMap<>();
        for (Limit limit : limits) {
            if (limit.isBound()) {
                int sign = limit.kind == Binding.Kind.UPPER_BOUND ? 1 : -1;
                ends.put(limit, new Simplex.End(program.variable(limit.variable), sign));
            } else if (limit.linear.isPresent()) {
                Affine q = limit.linear.get();
                double least = limit.kind == Binding.Kind.EQUALITY ? -q.offset : Double.NEGATIVE_INFINITY;
                ends.put(limit, new Simplex.End(program.add(q.slope, least, -q.offset, q.terms(anchor)), 1));
            }
        }
        List<Simplex.End> conflict = program.repair();
        if (!conflict.isEmpty()) {
            List<Limit> named = ends.entrySet().stream()
                    .filter(entry -> conflict.contains(entry.getValue())
                            || (entry.getKey().kind == Binding.Kind.EQUALITY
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
            if (limit.kind == Binding.Kind.EQUALITY
                    || (!isSlack(end) && program.push(end.quantity(), -end.sign(), () -> isSlack(end)))) {
                pinned.add(limit);
            }
            ends.entrySet()
                    .removeIf(other -> other.getKey().kind != Binding.Kind.EQUALITY && isSlack(other.getValue()));
        }
        return pinned;
    }

    private static boolean isSlack(Simplex.End end) {
        return end.quantity().hasRoom(end.sign());
    }
}
