package dev.inbounds.bench.internal.lp;

import dev.inbounds.core.lp.DirectionLp;
import dev.inbounds.core.lp.LpSolver;
import java.util.Arrays;
import java.util.List;

/**
 * What came back from one solve.
 *
 * @param h empty if there was no finite answer
 * @param cause why there was none
 */
record Attempt(List<Double> h, String cause) {
    static Attempt of(LpSolver solver, DirectionLp lp) {
        double[] h = new double[lp.variables()];
        Arrays.fill(h, Double.NaN);
        try {
            solver.solve(lp, h);
        } catch (RuntimeException | AssertionError | LinkageError | StackOverflowError e) {
            return failed(e.toString());
        }
        return Arrays.stream(h).allMatch(Double::isFinite)
                ? new Attempt(Arrays.stream(h).boxed().toList(), "")
                : failed("The direction is not finite, or was not written.");
    }

    static Attempt failed(String cause) {
        return new Attempt(List.of(), cause);
    }

    boolean answered() {
        return !h.isEmpty();
    }

    double[] direction() {
        return h.stream().mapToDouble(Double::doubleValue).toArray();
    }
}
