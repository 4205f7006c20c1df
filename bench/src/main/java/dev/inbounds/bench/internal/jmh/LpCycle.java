package dev.inbounds.bench.internal.jmh;

import dev.inbounds.core.internal.registry.Registry;
import dev.inbounds.core.lp.DirectionLp;
import dev.inbounds.core.lp.LpSolver;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;

/** One backend going round a list of LPs. Successive ones are unrelated, so a warm start gains nothing. */
final class LpCycle {
    private final LpSolver solver;
    private final DirectionLp[] instances;
    private final double[][] directions;
    private int next;

    private LpCycle(LpSolver solver, DirectionLp[] instances) {
        this.solver = solver;
        this.instances = instances;
        // One buffer for each length, as in a run.
        Map<Integer, double[]> buffers = new HashMap<>();
        this.directions = Arrays.stream(instances)
                .map(lp -> buffers.computeIfAbsent(lp.variables(), double[]::new))
                .toArray(double[][]::new);
    }

    static LpCycle warmed(String backend, DirectionLp[] instances) {
        LpCycle cycle = new LpCycle(Registry.backends().named(backend).newSolver(), instances);
        WarmUp.warm(cycle::solveNext);
        return cycle;
    }

    double[] solveNext() {
        next = next + 1 == instances.length ? 0 : next + 1;
        solver.solve(instances[next], directions[next]);
        return directions[next];
    }
}
