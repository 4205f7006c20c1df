package dev.inbounds.core.internal.gate;

import dev.inbounds.core.internal.lp.Verdict;
import dev.inbounds.core.lp.DirectionLp;
import dev.inbounds.core.lp.LpBackend;
import dev.inbounds.core.lp.LpSolver;
import java.util.Arrays;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A run's LP backend, which is never trusted: each direction is checked, and each bad one is counted. */
public final class CheckedLp {
    private final Supplier<LpBackend> backend;
    private @Nullable LpSolver solver;
    private long solves;
    private long failures;

    /** The backend is looked up on first use, so a solver with no LP needs none. */
    public CheckedLp(Supplier<LpBackend> backend) {
        this.backend = backend;
    }

    /** Solves the LP, and returns whether {@code h} can be used. */
    public boolean solve(DirectionLp lp, double[] h) {
        if (solver == null) {
            solver = backend.get().newSolver();
        }
        solves++;
        Arrays.fill(h, Double.NaN);
        try {
            solver.solve(lp, h);
        } catch (RuntimeException e) {
            failures++;
            return false;
        }
        for (double element : h) {
            if (!(Math.abs(element) <= 1 + Verdict.BOX_TOLERANCE)) {
                failures++;
                return false;
            }
        }
        return true;
    }

    /** The number of LPs handed to the backend. */
    public long solves() {
        return solves;
    }

    /** The number of those that failed or came back wrong. */
    public long failures() {
        return failures;
    }
}
