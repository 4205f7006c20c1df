package dev.inbounds.core.internal.grid;

import dev.inbounds.core.problem.BadInputException;
import dev.inbounds.core.problem.Constraint;
import dev.inbounds.core.problem.Problem;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** The {@link Slice}s in one set of free variables, made once for each value of the others that their constraints depend on. */
final class Slices {
    /** A slice takes a few kilobytes, and a run visits a few thousand at most. */
    private static final int MOST_KEPT = 5000;

    private final List<Axis> axes;
    private final List<Integer> free;
    private final List<Constraint> constraints = new ArrayList<>();
    private final List<Integer> coupled;
    private final Map<List<Double>, Optional<Slice>> made = new HashMap<>();

    Slices(Problem problem, List<Axis> axes, Dependence dependence, Predicate<Axis> isFree) {
        this.axes = axes;
        free = IntStream.range(0, axes.size())
                .filter(j -> axes.get(j).width() > 0 && isFree.test(axes.get(j)))
                .boxed()
                .toList();
        List<Integer> rows = IntStream.range(0, problem.constraints().size())
                .filter(i -> free.stream().anyMatch(j -> dependence.exists(i, j)))
                .boxed()
                .toList();
        rows.forEach(i -> constraints.add(problem.constraints().get(i)));
        coupled = IntStream.range(0, axes.size())
                .filter(j -> !free.contains(j) && rows.stream().anyMatch(i -> dependence.exists(i, j)))
                .boxed()
                .toList();
    }

    /** Whether a free variable can mend this constraint. */
    boolean includes(Constraint constraint) {
        return constraints.contains(constraint);
    }

    /** The slice through a user's point; empty if no variable is free, or no feasible point is found in it. */
    Optional<Slice> through(double[] point) {
        if (free.isEmpty()) {
            return Optional.empty();
        }
        if (made.size() > MOST_KEPT) {
            made.clear();
        }
        return made.computeIfAbsent(coupled.stream().map(j -> point[j]).toList(), key -> make(point));
    }

    private Optional<Slice> make(double[] point) {
        try {
            Slice first = new Slice(
                    new Restriction(axes, free, Arrays.stream(point).boxed().toList()), constraints, Map.of());
            Map<Axis, Double> pinned = first.pinned();
            List<Integer> rest =
                    free.stream().filter(j -> !pinned.containsKey(axes.get(j))).toList();
            if (pinned.isEmpty() || rest.isEmpty()) {
                return Optional.of(first);
            }
            // Again with those exactly at their bounds, so that the equalities hold with them there.
            List<Double> held = IntStream.range(0, point.length)
                    .mapToObj(j -> pinned.getOrDefault(axes.get(j), point[j]))
                    .toList();
            return Optional.of(new Slice(new Restriction(axes, rest, held), constraints, pinned));
        } catch (BadInputException e) {
            // No feasible point, or an equality that is not linear in the free variables.
            return Optional.empty();
        }
    }
}
