package dev.inbounds.core.internal.search.surrogate;

import dev.inbounds.core.internal.search.domain.Domain;
import dev.inbounds.core.internal.search.observations.Table;
import java.util.OptionalDouble;

/**
 * A Bayesian model of one output, which follows a {@link Table} as it grows. An implementation must pass
 * {@code SurrogateContract}, and is chosen in {@code DefaultSolver}.
 */
public interface Surrogate {
    /** The posterior given the table as it now is, at its best near {@code centre}. The table must vary. */
    Posterior fit(double[] centre);

    /** Makes one surrogate for each output of a run. */
    @FunctionalInterface
    interface Factory {
        /** A surrogate of this table. With a {@code limit}, the output's mean is held to it, and not just made small. */
        Surrogate over(Table table, Domain domain, OptionalDouble limit);
    }
}
