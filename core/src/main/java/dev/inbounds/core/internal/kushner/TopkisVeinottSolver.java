package dev.inbounds.core.internal.kushner;

import dev.inbounds.core.solver.Run;
import dev.inbounds.core.solver.Solver;
import java.util.Map;

/** The method of Theorem 1: LP (3) on a noisy gradient, then the line search of section 3. */
public final class TopkisVeinottSolver extends FeasibleDirectionSolver {
    /** The method with gains from the pilot. */
    public TopkisVeinottSolver() {
        this(Map.of());
    }

    private TopkisVeinottSolver(Map<String, Double> values) {
        super(new Tuning(values));
    }

    @Override
    DirectionRule rule(Run run, GradientSource gradient, Tuning settings) {
        return new TopkisVeinott(run.feasibleSet(), run::findDirection, gradient);
    }

    @Override
    public String name() {
        return "topkis-veinott";
    }

    @Override
    public String description() {
        return "Kushner's method with directions from an LP over all constraints.";
    }

    @Override
    public Solver with(Map<String, Double> values) {
        return new TopkisVeinottSolver(values);
    }

    @Override
    public boolean usesLp() {
        return true;
    }
}
