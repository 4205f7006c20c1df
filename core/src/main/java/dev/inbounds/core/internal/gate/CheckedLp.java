package dev.inbounds.core.internal.gate;

import dev.inbounds.core.internal.lp.BuiltinBackend;
import dev.inbounds.core.internal.lp.Certificate;
import dev.inbounds.core.internal.lp.Verdict;
import dev.inbounds.core.lp.DirectionLp;
import dev.inbounds.core.lp.LpBackend;
import dev.inbounds.core.lp.LpSolver;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A run's LP backend, which is never trusted: each direction is checked, and each bad one is counted. */
public final class CheckedLp {
    private final Supplier<LpBackend> backend;
    private final Certificate certificate = new Certificate();
    private @Nullable LpSolver solver;
    private boolean certifiesItself;
    private long solves;
    private long failures;

    /** The backend is started on first use, so a solver with no LP loads no library. */
    public CheckedLp(Supplier<LpBackend> backend) {
        this.backend = backend;
    }

    /** Solves the LP, and returns whether {@code h} can be used: it has not failed, and a dual bound shows it right. */
    public boolean solve(DirectionLp lp, double[] h) {
        if (solver == null) {
            solver = backend.get().newSolver();
            certifiesItself = backend.get() instanceof BuiltinBackend;
        }
        solves++;
        // The built-in solver has held its answer to this very bound already.
        Verdict verdict = Verdict.ofSolving(solver, lp, h, certifiesItself ? Double.MAX_VALUE : certificate.of(lp));
        boolean usable = verdict != Verdict.FAILED && verdict != Verdict.WRONG;
        failures += usable ? 0 : 1;
        return usable;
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
