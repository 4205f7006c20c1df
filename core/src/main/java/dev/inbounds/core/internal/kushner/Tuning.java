package dev.inbounds.core.internal.kushner;

import dev.inbounds.core.problem.BadInputException;
import dev.inbounds.core.solver.Setting;
import java.util.List;
import java.util.Map;

/** The user's settings, with the pilot's scales filling in the rest. Refuses gains that break (17) or (18). */
record Tuning(Map<String, Double> values) {
    static final List<Setting> GAIN_SETTINGS = List.of(
            new Setting("a", "gain of step k is a/(k + A)^alpha, on the unit box (default: from the pilot)"),
            new Setting("A", "keeps the first gains small (default 10)"),
            new Setting("alpha", "how fast the gain falls (default 0.9)"),
            new Setting("c", "width of step k is c/k^gamma, on the unit box (default: from the pilot)"),
            new Setting("gamma", "how fast the width falls (default 0.12)"),
            new Setting("B1", "a cycle ends when its gains add up to this (default: the first gain)"));

    static final List<Setting> EPSILON_SETTINGS = List.of(
            new Setting("epsilon0", "the first tolerance for active constraints (default 1)"),
            new Setting("beta", "the factor by which that tolerance shrinks (default 0.5)"));

    /** Each solve of the ε loop costs an LP; at this factor a stationary point costs 2,000 of them. */
    private static final double LARGEST_BETA = 0.99;

    /** The first gain as a share of Newton's, 1 / curvature. Twice Newton's would be unstable. */
    private static final double FIRST_STEP = 0.75;

    /** In pilot lengths. A one-sided difference misplaces the minimum by half its width. */
    private static final double FIRST_WIDTH = 0.5;

    Tuning {
        values = Map.copyOf(values);
    }

    /** This tuning, if the paper allows it. */
    Tuning checked() {
        for (String name : List.of("a", "c", "B1", "epsilon0", "beta")) {
            require(values.getOrDefault(name, 1.0) > 0, name + " is " + values.get(name) + ". Make it positive.");
        }
        require(stability() >= 0, "A is " + stability() + ". Make it zero or more.");
        require(beta() <= LARGEST_BETA, "beta is " + beta() + ". Make it at most " + LARGEST_BETA + ".");
        String broken = "alpha = " + alpha() + " and gamma = " + gamma() + " break condition (17) of the method: ";
        require(alpha() <= 1, broken + "the gains must add up to infinity. Choose alpha <= 1.");
        require(alpha() + gamma() > 1, broken + "the bias must have a finite sum. Choose alpha + gamma > 1.");
        require(
                2 * (alpha() - gamma()) > 1 + Math.ulp(1.0),
                broken + "the noise must have a finite sum. Choose 2(alpha - gamma) > 1.");
        return this;
    }

    Gains gains(Scales scales) {
        double firstDivisor = StrictMath.pow(1 + stability(), alpha());
        double a = values.getOrDefault("a", FIRST_STEP / scales.curvature() * firstDivisor);
        double c = values.getOrDefault("c", FIRST_WIDTH * scales.length());
        double cycleSum = values.getOrDefault("B1", a / firstDivisor);
        return new Gains(a, stability(), alpha(), c, gamma(), cycleSum);
    }

    double firstEpsilon() {
        return values.getOrDefault("epsilon0", 1.0);
    }

    double beta() {
        return values.getOrDefault("beta", 0.5);
    }

    private double stability() {
        return values.getOrDefault("A", 10.0);
    }

    /** Near 1, for little noise; but at 1 each cycle is a multiple of the last, and few directions are ever tried. */
    private double alpha() {
        return values.getOrDefault("alpha", 0.9);
    }

    private double gamma() {
        return values.getOrDefault("gamma", 0.12);
    }

    private static void require(boolean condition, String message) {
        if (!condition) {
            throw new BadInputException("The setting " + message);
        }
    }
}
