package dev.inbounds.lpbackends.internal;

import com.google.ortools.linearsolver.MPModelRequest.SolverType;
import dev.inbounds.core.lp.DirectionLp;

/** HiGHS, as OR-Tools bundles it. */
public final class HighsBackend extends OrToolsBackend {
    /** Its tolerances cannot be set low enough to keep a small descent without this. */
    private static final double COST_WEIGHT = 100;

    /** Silent, at the least thresholds it accepts. With its costs perturbed it fails on some badly scaled LPs. */
    private static final String SETTINGS = """
            output_flag=false
            presolve=off
            primal_feasibility_tolerance=1e-10
            dual_feasibility_tolerance=1e-10
            small_matrix_value=1e-12
            dual_simplex_cost_perturbation_multiplier=0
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
