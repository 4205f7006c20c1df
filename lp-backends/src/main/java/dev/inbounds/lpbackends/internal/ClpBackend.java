package dev.inbounds.lpbackends.internal;

import com.google.ortools.linearsolver.MPModelProto;
import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPSolverParameters;
import com.google.ortools.linearsolver.MPSolverParameters.DoubleParam;
import com.google.ortools.linearsolver.MPSolverParameters.IntegerParam;
import com.google.ortools.linearsolver.MPSolverParameters.LpAlgorithmValues;
import com.google.ortools.linearsolver.MPSolverParameters.PresolveValues;
import dev.inbounds.core.lp.DirectionLp;

/** COIN-OR's CLP. It takes no settings in a request, so it needs native objects, which must be freed. */
public final class ClpBackend extends OrToolsBackend {
    private static final double COST_WEIGHT = 1e6;
    private static final double TOLERANCE = 1e-12;

    /** OR-Tools cannot limit CLP's pivots, so only the clock can end a cycle. */
    private static final long TIME_LIMIT_MILLIS = 60_000;

    @Override
    public String name() {
        return "clp";
    }

    @Override
    public String description() {
        return "CLP in OR-Tools: sparse dual simplex, native";
    }

    @Override
    void solve(DirectionLp lp, double[] h) {
        MPModelProto model = OrToolsModel.of(ScaledRows.allAlike(lp), COST_WEIGHT);
        MPSolver solver = new MPSolver("", MPSolver.OptimizationProblemType.CLP_LINEAR_PROGRAMMING);
        try {
            String fault = solver.loadModelFromProto(model);
            if (!fault.isEmpty()) {
                throw new IllegalStateException("OR-Tools refused the model: " + fault);
            }
            solver.setTimeLimit(TIME_LIMIT_MILLIS);
            solveTightly(solver);
            OrToolsModel.readDirection(solver.createSolutionResponseProto(), h);
        } finally {
            solver.delete();
        }
    }

    private static void solveTightly(MPSolver solver) {
        MPSolverParameters settings = new MPSolverParameters();
        try {
            settings.setDoubleParam(DoubleParam.PRIMAL_TOLERANCE, TOLERANCE);
            settings.setDoubleParam(DoubleParam.DUAL_TOLERANCE, TOLERANCE);
            settings.setIntegerParam(IntegerParam.PRESOLVE, PresolveValues.PRESOLVE_OFF.swigValue());
            settings.setIntegerParam(IntegerParam.LP_ALGORITHM, LpAlgorithmValues.DUAL.swigValue());
            solver.solve(settings);
        } finally {
            settings.delete();
        }
    }
}
