package dev.inbounds.bench.internal.baselines;

import dev.inbounds.core.problem.BadInputException;
import dev.inbounds.core.solver.Run;
import dev.inbounds.core.solver.Setting;
import java.util.HashMap;
import java.util.Map;

/** The settings that the user gave a baseline. Lengths are shares of the unit box. */
record Choices(Map<String, Double> values) {
    private static final String POINTS = "points";
    private static final String RADIUS = "radius";
    private static final String STEP = "step";
    private static final int MOST_POINTS = 1_000_000;
    private static final double LEAST_LENGTH = 1e-6;

    Choices {
        values = Map.copyOf(values);
        values.forEach(Choices::check);
    }

    private static void check(String name, double value) {
        boolean count = name.equals(POINTS);
        boolean valid = count
                ? value >= 1 && value <= MOST_POINTS && value == Math.rint(value)
                : value >= LEAST_LENGTH && value <= 1;
        if (!valid) {
            throw new BadInputException("The setting '" + name + "' is " + value + ". Give "
                    + (count
                            ? "a whole number from 1 to 1000000."
                            : "a share of the variables' range, from 1e-6 to 1."));
        }
    }

    static Setting pointsSetting(String byDefault) {
        return new Setting(POINTS, "The number of points that share the budget (default: " + byDefault + ").");
    }

    static Setting radiusSetting(double byDefault) {
        return new Setting(
                RADIUS, "How far the first probes reach, as a share of the range (default: " + byDefault + ").");
    }

    static Setting stepSetting(String byDefault) {
        return new Setting(
                STEP, "The first step in each variable, as a share of the range (default: " + byDefault + ").");
    }

    Choices and(Map<String, Double> more) {
        Map<String, Double> all = new HashMap<>(values);
        all.putAll(more);
        return new Choices(all);
    }

    /** No more than there are observations left. */
    int points(Run run, double byDefault) {
        double wanted = values.getOrDefault(POINTS, Math.min(MOST_POINTS, Math.rint(byDefault)));
        return (int) Math.min(wanted, (double) run.remaining());
    }

    double radius(double byDefault) {
        return values.getOrDefault(RADIUS, byDefault);
    }

    double step(double byDefault) {
        return values.getOrDefault(STEP, byDefault);
    }
}
