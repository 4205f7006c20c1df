package dev.inbounds.core;

import dev.inbounds.core.solver.Run;
import dev.inbounds.core.solver.Solver;
import dev.inbounds.core.solver.Status;
import java.util.function.Consumer;

/** A solver that does what a test tells it. */
record ScriptedSolver(Consumer<Run> script) implements Solver {
    @Override
    public String name() {
        return "scripted";
    }

    @Override
    public String description() {
        return "Follows a script.";
    }

    @Override
    public Status solve(Run run) {
        script.accept(run);
        return Status.CONVERGED;
    }
}
