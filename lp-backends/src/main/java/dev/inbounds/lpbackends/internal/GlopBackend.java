package dev.inbounds.lpbackends.internal;

import com.google.ortools.linearsolver.MPModelRequest.SolverType;
import dev.inbounds.core.lp.DirectionLp;

/** Google's GLOP. */
public final class GlopBackend extends OrToolsBackend {
    /** The default tolerances lose a small descent. Its own scaling stays on: without it a trial did not finish. */
    private static final String SETTINGS = "use_preprocessing:false use_dual_simplex:true"
            // Otherwise it withholds an answer that it finds imprecise. The caller judges that for itself.
            + " change_status_to_imprecise:false"
            + " primal_feasibility_tolerance:1e-12 dual_feasibility_tolerance:1e-12 max_number_of_iterations:";

    /**
     * Relative to the largest slope. GLOP's scaling takes rounding residue for data, and the solve then fails. A cut-off of
     * 1e-12 loses real descents.
     */
    private static final double NEGLIGIBLE_SLOPE = 1e-13;

    @Override
    public String name() {
        return "glop";
    }

    @Override
    public String description() {
        return "GLOP in OR-Tools: sparse dual simplex, native";
    }

    @Override
    void solve(DirectionLp lp, double[] h) {
        ScaledRows rows = ScaledRows.allAlike(lp);
        OrToolsModel.solve(
                OrToolsModel.of(rows, 1, NEGLIGIBLE_SLOPE),
                SolverType.GLOP_LINEAR_PROGRAMMING,
                SETTINGS + rows.pivotLimit(),
                h);
    }
}
