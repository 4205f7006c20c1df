package dev.inbounds.core.internal.kushner;

import dev.inbounds.core.internal.gate.CheckedLp;
import dev.inbounds.core.internal.gate.Gate;
import dev.inbounds.core.problem.Objective;
import dev.inbounds.core.problem.Problem;
import java.util.List;

/** Runs on the unit interval, where z along the direction {1} from 0 is the user's own variable. */
final class Lines {
    static final double[] ORIGIN = {0};
    static final double[] RIGHT = {1};

    private Lines() {}

    static Problem.Builder unitInterval() {
        return Problem.builder().variable("z", 0, 1, 0);
    }

    static Gate open(Objective objective) {
        return open(unitInterval().minimize(objective));
    }

    static Gate open(Problem problem) {
        return new Gate(problem, Long.MAX_VALUE, 1, new CheckedLp(() -> null), List.of());
    }

    static KieferWolfowitzSearch search(Gate gate, Gains gains) {
        return new KieferWolfowitzSearch(gate, gate::remaining, gains);
    }
}
