package dev.inbounds.lpbackends.internal;

import com.google.ortools.linearsolver.MPConstraintProto;
import com.google.ortools.linearsolver.MPModelProto;
import com.google.ortools.linearsolver.MPModelRequest;
import com.google.ortools.linearsolver.MPSolutionResponse;
import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPSolverResponseStatus;
import com.google.ortools.linearsolver.MPVariableProto;

/**
 * A direction LP as OR-Tools is given it: h keeps its bounds and u is free. It crosses to native code as one message,
 * which is quicker than a call for each coefficient.
 */
final class OrToolsModel {
    private static final MPVariableProto IN_THE_BOX =
            MPVariableProto.newBuilder().setLowerBound(-1).setUpperBound(1).build();

    private OrToolsModel() {}

    /** The weight on u lifts the reduced costs of a small descent above the library's optimality tolerance. */
    static MPModelProto of(ScaledRows rows, double costWeight) {
        return of(rows, costWeight, 0);
    }

    /** The same, without the scaled slopes whose size is at most {@code negligible}. */
    static MPModelProto of(ScaledRows rows, double costWeight, double negligible) {
        MPModelProto.Builder model = MPModelProto.newBuilder();
        for (int j = 0; j < rows.variables(); j++) {
            model.addVariable(IN_THE_BOX);
        }
        model.addVariable(MPVariableProto.newBuilder().setObjectiveCoefficient(costWeight));
        // u is measured from its value at h = 0, so that a large common offset costs no digits.
        double atCentre = Double.NEGATIVE_INFINITY;
        for (int i = 0; i < rows.count(); i++) {
            atCentre = Math.max(atCentre, rows.offset(i));
        }
        for (int i = 0; i < rows.count(); i++) {
            double divisor = rows.divisor(i);
            MPConstraintProto.Builder row =
                    MPConstraintProto.newBuilder().setUpperBound((atCentre - rows.offset(i)) / divisor);
            for (int j = 0; j < rows.variables(); j++) {
                double coefficient = rows.gradient(i, j) / divisor;
                if (Math.abs(coefficient) > negligible) {
                    row.addVarIndex(j).addCoefficient(coefficient);
                }
            }
            model.addConstraint(row.addVarIndex(rows.variables()).addCoefficient(-rows.unitOfU() / divisor));
        }
        return model.build();
    }

    /** Solves in one native call, which frees all that it allocates. */
    static void solve(MPModelProto model, MPModelRequest.SolverType solver, String settings, double[] h) {
        MPModelRequest request = MPModelRequest.newBuilder()
                .setModel(model)
                .setSolverType(solver)
                .setSolverSpecificParameters(settings)
                .build();
        readDirection(MPSolver.solveWithProto(request), h);
    }

    /** The direction is not clipped to the box, which would hide a wrong answer. */
    static void readDirection(MPSolutionResponse response, double[] h) {
        if (response.getStatus() != MPSolverResponseStatus.MPSOLVER_OPTIMAL) {
            throw new IllegalStateException("OR-Tools stopped in the state " + response.getStatus() + ".");
        }
        for (int j = 0; j < h.length; j++) {
            h[j] = response.getVariableValue(j);
        }
    }
}
