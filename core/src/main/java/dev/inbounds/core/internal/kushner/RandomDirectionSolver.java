package dev.inbounds.core.internal.kushner;

import dev.inbounds.core.internal.geometry.Vectors;
import dev.inbounds.core.solver.Run;
import dev.inbounds.core.solver.Solver;
import java.util.Map;

/** The method of Theorem 1 with the random directions of (7), then the line search of section 3. */
public final class RandomDirectionSolver extends FeasibleDirectionSolver {
    /** The method with gains from the pilot. */
    public RandomDirectionSolver() {
        this(Map.of());
    }

    private RandomDirectionSolver(Map<String, Double> values) {
        super(new Tuning(values));
    }

    @Override
    DirectionRule rule(Run run, GradientSource gradient, Tuning settings) {
        return new RandomDirection(run.random());
    }

    /** This method solves no LP, so its pilot heads for the middle of the box. */
    @Override
    double[] inward(Run run) {
        double[] h = run.feasibleSet().start();
        for (int j = 0; j < h.length; j++) {
            h[j] = 0.5 - h[j];
        }
        Vectors.normalise(h);
        return h;
    }

    @Override
    public String name() {
        return "random-direction";
    }

    @Override
    public String description() {
        return "Kushner's method with random directions; it needs no LP.";
    }

    @Override
    public Solver with(Map<String, Double> values) {
        return new RandomDirectionSolver(values);
    }
}
