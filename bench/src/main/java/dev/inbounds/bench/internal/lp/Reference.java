package dev.inbounds.bench.internal.lp;

import dev.inbounds.core.internal.lp.Certificate;
import dev.inbounds.core.lp.DirectionLp;
import dev.inbounds.io.internal.results.LpRow;
import java.util.List;
import java.util.stream.IntStream;

/** Chooses the value against which an instance's solves are judged. */
final class Reference {
    /** Well above the rounding of a row's value, relative to the size of its terms. */
    private static final double ROUNDING = 1e-12;

    private Reference() {}

    /** The stated optimum, unless it is missing, under the certified bound, or above the value of a direction. */
    static LpRow.Instance of(LpInstance instance, List<Attempt> attempts) {
        DirectionLp lp = instance.lp();
        double bound = Certificate.lowerBound(lp);
        // Pulled into the box, any direction is feasible, so its value is an upper bound on the optimum.
        double reached = attempts.stream()
                .filter(Attempt::answered)
                .mapToDouble(attempt -> lp.valueAt(attempt.h().stream()
                        .mapToDouble(element -> Math.max(-1, Math.min(1, element)))
                        .toArray()))
                .min()
                .orElse(Double.POSITIVE_INFINITY);
        double stated = instance.optimum().orElse(Double.NaN);
        double slack = ROUNDING * (Math.abs(stated) + largestRow(lp));
        boolean stands = stated >= bound - slack && stated <= reached + slack;
        return new LpRow.Instance(
                instance.name(),
                instance.family(),
                lp.variables() + "x" + lp.rows(),
                stands ? stated : bound,
                stands ? LpRow.Instance.STATED : LpRow.Instance.CERTIFIED,
                stated);
    }

    private static double largestRow(DirectionLp lp) {
        return IntStream.range(0, lp.rows())
                .mapToDouble(i -> IntStream.range(0, lp.variables())
                        .mapToDouble(j -> Math.abs(lp.gradient(i, j)))
                        .sum())
                .max()
                .orElseThrow();
    }
}
