package dev.inbounds.core.internal.kushner;

import dev.inbounds.core.solver.Run;
import dev.inbounds.core.solver.Setting;
import dev.inbounds.core.solver.Solver;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** The method of Theorem 2: LP (10) on a noisy gradient, then the line search of section 3. */
public final class ZoutendijkSolver extends FeasibleDirectionSolver {
    /** The method with gains from the pilot. */
    public ZoutendijkSolver() {
        this(Map.of());
    }

    private ZoutendijkSolver(Map<String, Double> values) {
        super(new Tuning(values));
    }

    @Override
    DirectionRule rule(Run run, GradientSource gradient, Tuning settings) {
        return new Zoutendijk(
                run.feasibleSet(), run::findDirection, gradient, settings.firstEpsilon(), settings.beta());
    }

    @Override
    public String name() {
        return "zoutendijk";
    }

    @Override
    public String description() {
        return "Kushner's method with directions from an LP over the nearly active constraints.";
    }

    @Override
    public List<Setting> settings() {
        return Stream.concat(super.settings().stream(), Tuning.EPSILON_SETTINGS.stream())
                .toList();
    }

    @Override
    public Solver with(Map<String, Double> values) {
        return new ZoutendijkSolver(values);
    }

    @Override
    public boolean usesLp() {
        return true;
    }
}
