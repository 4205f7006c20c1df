package dev.inbounds.lpbackends.internal;

import com.google.ortools.linearsolver.MPModelRequest.SolverType;
import dev.inbounds.core.lp.DirectionLp;

/** HiGHS, as OR-Tools bundles it. */
public final class HighsBackend extends OrToolsBackend {
    /** With less it loses small descents, and with more it gives up on nearly equal rows. */
    private static final double COST_WEIGHT = 100;

    /** The first silences a banner. The three thresholds are the least that it accepts. */
    private static final String SETTINGS = """
            output_flag=false
            presolve=off
            primal_feasibility_tolerance=1e-10
            dual_feasibility_tolerance=1e-10
            small_matrix_value=1e-12
            simplex_iteration_limit=""";

    @Override
    public String name() {
        return "highs";
    }

    @Override
    public String description() {
        return "HiGHS in OR-Tools: sparse dual simplex, native";
    }

    @Override
    void solve(DirectionLp lp, double[] h) {
        ScaledRows rows = ScaledRows.eachByItsSlope(lp);
        OrToolsModel.solve(
                OrToolsModel.of(rows, COST_WEIGHT),
                SolverType.HIGHS_LINEAR_PROGRAMMING,
                SETTINGS + rows.pivotLimit(),
                h);
    }
}
