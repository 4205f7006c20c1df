package dev.inbounds.core.internal.grid;

import java.util.Optional;
import java.util.function.Supplier;

/** What a search for a feasible point came to: a point in the user's units, a proof that there is none, or neither. */
final class Finding {
    static final Finding NO_POINT = new Finding(Optional.empty());
    static final Finding UNDECIDED = new Finding(Optional.empty());

    private final Optional<double[]> point;

    private Finding(Optional<double[]> point) {
        this.point = point;
    }

    static Finding of(double[] point) {
        return new Finding(Optional.of(point));
    }

    Optional<double[]> point() {
        return point;
    }

    boolean provesNoPoint() {
        return equals(NO_POINT);
    }

    /** This, or the next search's finding if this is undecided. */
    Finding or(Supplier<Finding> next) {
        return equals(UNDECIDED) ? next.get() : this;
    }
}
