package dev.inbounds.core.internal.gate;

import dev.inbounds.core.internal.batch.Batch;
import dev.inbounds.core.problem.BadInputException;
import dev.inbounds.core.problem.Outcome;
import dev.inbounds.core.problem.Problem;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** The numbers of one batch, by output, point and replicate: the loss, and then each noisy constraint. */
final class Outputs {
    private final Problem problem;
    private final double[][][] values;

    Outputs(Problem problem, int[] replicates) {
        this.problem = problem;
        values = new double[1 + problem.noisyConstraints().size()][replicates.length][];
        for (double[][] output : values) {
            Arrays.setAll(output, k -> new double[replicates[k]]);
        }
    }

    /** The noisy constraints of an outcome, in a solver's sign. They must be as many as the problem has unless it failed. */
    static double[] constraintsOf(Outcome outcome, Problem problem) {
        double[] constraints = outcome.constraints();
        int expected = problem.noisyConstraints().size();
        if (constraints.length != expected && outcome.failure().isEmpty()) {
            throw new BadInputException("The count of numbers after an outcome's value is " + constraints.length
                    + ", but that of the noisy constraints is " + expected
                    + ". Give one number for each, in their order.");
        }
        return Signs.flipped(constraints, problem);
    }

    void put(Batch.Slot slot, Outcome outcome) {
        double[] constraints = constraintsOf(outcome, problem);
        values[0][slot.point()][slot.replicate()] = problem.sense().sign() * outcome.value();
        for (int i = 1; i < values.length; i++) {
            values[i][slot.point()][slot.replicate()] = constraints.length == 0 ? Double.NaN : constraints[i - 1];
        }
    }

    /** The values of these replicates of each point. */
    double[][][] select(List<List<Integer>> replicates) {
        return Arrays.stream(values)
                .map(output -> IntStream.range(0, output.length)
                        .mapToObj(k -> replicates.get(k).stream()
                                .mapToDouble(r -> output[k][r])
                                .toArray())
                        .toArray(double[][]::new))
                .toArray(double[][][]::new);
    }

    /** Not a copy. */
    double[][][] values() {
        return values;
    }
}
