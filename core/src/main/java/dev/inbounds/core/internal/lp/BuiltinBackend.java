package dev.inbounds.core.internal.lp;

import dev.inbounds.core.lp.LpBackend;
import dev.inbounds.core.lp.LpSolver;

/** The solver made for the direction LP, and the default. */
public final class BuiltinBackend implements LpBackend {
    @Override
    public String name() {
        return "builtin";
    }

    @Override
    public String description() {
        return "Inbounds: dual simplex made for this LP, with a certificate";
    }

    @Override
    public LpSolver newSolver() {
        return new BuiltinSolver();
    }
}
