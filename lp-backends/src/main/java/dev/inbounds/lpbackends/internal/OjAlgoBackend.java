package dev.inbounds.lpbackends.internal;

import dev.inbounds.core.lp.DirectionLp;
import dev.inbounds.core.lp.LpBackend;
import dev.inbounds.core.lp.LpSolver;
import org.ojalgo.matrix.store.R064Store;
import org.ojalgo.matrix.store.RawStore;
import org.ojalgo.optimisation.Optimisation;
import org.ojalgo.optimisation.linear.LinearSolver;

/** The bounded simplex of ojAlgo, called directly: its modelling layer costs more than a small solve. */
public final class OjAlgoBackend implements LpBackend {
    @Override
    public String name() {
        return "ojalgo";
    }

    @Override
    public String description() {
        return "ojAlgo: dense simplex with bounded variables";
    }

    @Override
    public LpSolver newSolver() {
        Optimisation.Options options = new Optimisation.Options();
        options.sparse = false;
        // The solver called "primal" ignores the builder's bounds.
        options.linear().dual();
        return (lp, h) -> solve(options, lp, h);
    }

    private static void solve(Optimisation.Options options, DirectionLp lp, double[] h) {
        StandardForm form = new StandardForm(lp);
        options.iterations_abort = form.pivotLimit();
        Optimisation.Result result = LinearSolver.newBuilder(form.costs())
                .inequalities(RawStore.wrap(form.rows()), R064Store.wrap(form.limits()))
                .lower(0.0)
                .upper(form.upperBounds())
                .build(options)
                .solve();
        // At the pivot limit the state is FEASIBLE, and the point is of no use.
        if (!result.getState().isOptimal()) {
            throw new IllegalStateException("ojAlgo stopped in the state " + result.getState() + ".");
        }
        form.readDirection(result.toRawCopy1D(), h);
    }
}
