package dev.inbounds.bench.internal.baselines;

import dev.inbounds.core.solver.Run;
import dev.inbounds.core.solver.Setting;
import dev.inbounds.core.solver.Solver;
import dev.inbounds.core.solver.Status;
import java.util.List;
import java.util.Map;

/** What the baselines share: leave to observe outside the constraints, and the way their settings are given. */
abstract class Baseline implements Solver {
    /** Minimises with these settings. */
    abstract Status solve(Run run, Choices choices);

    @Override
    public final Status solve(Run run) {
        return solve(run, new Choices(Map.of()));
    }

    @Override
    public final boolean mayObserveOutside() {
        return true;
    }

    @Override
    public final Solver with(Map<String, Double> values) {
        return new Tuned(this, new Choices(values));
    }

    private record Tuned(Baseline method, Choices choices) implements Solver {
        @Override
        public String name() {
            return method.name();
        }

        @Override
        public String description() {
            return method.description();
        }

        @Override
        public List<Setting> settings() {
            return method.settings();
        }

        @Override
        public Solver with(Map<String, Double> values) {
            return new Tuned(method, choices.and(values));
        }

        @Override
        public boolean mayObserveOutside() {
            return true;
        }

        @Override
        public boolean takesDiscreteVariables() {
            return method.takesDiscreteVariables();
        }

        @Override
        public Status solve(Run run) {
            return method.solve(run, choices);
        }
    }
}
