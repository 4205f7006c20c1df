package dev.inbounds.core.internal.search.domain;

import dev.inbounds.core.internal.grid.LogSet;
import dev.inbounds.core.internal.minimise.Box;
import dev.inbounds.core.internal.minimise.LocalMinimiser;
import dev.inbounds.core.internal.minimise.Minimiser;
import dev.inbounds.core.internal.minimise.Narrowed;
import dev.inbounds.core.internal.minimise.Projection;
import dev.inbounds.core.internal.minimise.SmoothFunction;
import dev.inbounds.core.solver.FeasibleSet;
import java.util.List;

/**
 * The domain of continuous variables: projection by Newton's method, and minimisation by feasible SQP.
 *
 * @param set the feasible set, with its cuts
 * @param isPlain whether no variable is on a log scale
 */
public record ContinuousDomain(Narrowed set, boolean isPlain) implements Domain {
    public static Domain of(FeasibleSet set) {
        return new ContinuousDomain(new Narrowed(set, List.of()), !(set instanceof LogSet));
    }

    @Override
    public int dimension() {
        return set.dimension();
    }

    @Override
    public double[] start() {
        return set.start();
    }

    @Override
    public boolean contains(double[] x) {
        return set.contains(x);
    }

    @Override
    public int constraintCount() {
        return set.constraintCount();
    }

    @Override
    public Domain cutBy(List<? extends SmoothFunction> cuts) {
        return new ContinuousDomain(set.and(cuts), isPlain);
    }

    @Override
    public double[] project(double[] target, Box box, double[] anchor) {
        return Projection.onto(set, box, target, anchor);
    }

    @Override
    public LocalMinimiser minimiser() {
        return new Minimiser(set);
    }
}
