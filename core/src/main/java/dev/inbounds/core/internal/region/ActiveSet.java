package dev.inbounds.core.internal.region;

import dev.inbounds.core.solver.Binding;
import dev.inbounds.core.solver.Estimate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** The rows with qᵢ(x) ≈ 0 at an answer, each with its Lagrange multiplier in the user's units. */
final class ActiveSet {
    /** A row binds within this share of the unit box: the paper's methods come close, but do not land on it. */
    private static final double NEAR = 1e-4;

    private final List<Estimate> multipliers;
    private final List<Binding> found = new ArrayList<>();

    ActiveSet(List<Estimate> multipliers) {
        this.multipliers = multipliers;
    }

    /** No observation is taken off an equality, so nothing tells what relaxing it would gain. */
    void addEquality(Row row) {
        found.add(new Binding(row.name, Binding.Kind.EQUALITY, Optional.empty()));
    }

    /** The factor is the solver's units of this row per unit of the user's. */
    void addIfNear(Row row, double distance, int multiplier, double factor) {
        if (distance < NEAR) {
            Optional<Estimate> gain =
                    multipliers.isEmpty() ? Optional.empty() : Optional.of(times(multipliers.get(multiplier), factor));
            found.add(new Binding(row.name, row.kind, gain));
        }
    }

    private static Estimate times(Estimate estimate, double factor) {
        double one = factor * estimate.lower();
        double other = factor * estimate.upper();
        return new Estimate(factor * estimate.value(), Math.min(one, other), Math.max(one, other));
    }

    List<Binding> list() {
        return List.copyOf(found);
    }
}
