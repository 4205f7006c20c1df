package dev.inbounds.bench.internal.campaign;

import dev.inbounds.core.Optimizer;
import java.util.Map;
import java.util.TreeMap;

/**
 * A solver with its settings, under the name that the results give it.
 *
 * @param name the name in the results
 * @param solver the solver's own name
 * @param settings the values that differ from the solver's defaults
 */
public record Variant(String name, String solver, Map<String, Double> settings) {
    /** Copies the settings. */
    public Variant {
        settings = Map.copyOf(settings);
    }

    /** A solver as it comes, under its own name. */
    public static Variant of(String solver) {
        return new Variant(solver, solver, Map.of());
    }

    /** Begins an optimiser with a new instance of the solver, so that even one with state carries none over. */
    Optimizer.Builder optimizer(long budget) {
        Optimizer.Builder builder = Optimizer.withBudget(budget).solver(solver).allowInfeasible();
        settings.forEach(builder::set);
        return builder;
    }

    String describe() {
        return settings.isEmpty() ? solver : solver + " " + new TreeMap<>(settings);
    }
}
