package dev.inbounds.core.internal.saddle;

import dev.inbounds.core.solver.Run;
import dev.inbounds.core.solver.Setting;
import dev.inbounds.core.solver.Solver;
import dev.inbounds.core.solver.Status;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;

/** Seeks the saddle point of an augmented Lagrangian in three stages, and then checks the answer. */
public final class SaddlePointSolver implements Solver {
    /** The last check gets one observation in this many: more where it must also judge constraints. */
    private static final int CHECK_DIVISOR = 50;

    private static final int NOISY_CHECK_DIVISOR = 10;

    /** The early stages get one in so many of the observations left. They are there to bring the pilot nearer. */
    private static final int[] EARLY_DIVISORS = {12, 5};

    private static final int FEWEST_EARLY_STEPS = 8;

    private final Tuning tuning;

    /** The method with gains from its pilots. */
    public SaddlePointSolver() {
        this(Map.of());
    }

    private SaddlePointSolver(Map<String, Double> values) {
        tuning = new Tuning(values).checked();
    }

    @Override
    public Status solve(Run run) {
        long check =
                Math.max(2, run.remaining() / (run.noisyLimits().length == 0 ? CHECK_DIVISOR : NOISY_CHECK_DIVISOR));
        Descent descent = new Descent(run, tuning, check);
        for (int divisor : EARLY_DIVISORS) {
            descent.stage((run.remaining() - check) / divisor, FEWEST_EARLY_STEPS);
        }
        descent.stage(run.remaining() - check, 2);
        return Verdict.reach(run, descent, tuning.confidence());
    }

    @Override
    public String name() {
        return "saddle-point";
    }

    @Override
    public String description() {
        return "Primal descent and dual ascent on an augmented Lagrangian, for noisy constraints.";
    }

    @Override
    public List<Setting> settings() {
        return Tuning.SETTINGS;
    }

    @Override
    public Solver with(Map<String, Double> values) {
        return new SaddlePointSolver(values);
    }

    @Override
    public boolean takesNoisyConstraints() {
        return true;
    }

    @Override
    public OptionalDouble confidence() {
        return OptionalDouble.of(tuning.confidence());
    }

    /** At a corner of the known constraints, an LP finds the way inward for the differences. */
    @Override
    public boolean usesLp() {
        return true;
    }
}
