package dev.inbounds.core.internal.saddle;

import dev.inbounds.core.problem.BadInputException;
import dev.inbounds.core.solver.Setting;
import java.util.List;
import java.util.Map;

/** The user's settings. Gains are multiples of what the pilot finds, so they have no units. */
record Tuning(Map<String, Double> values) {
    static final List<Setting> SETTINGS = List.of(
            new Setting("a", "the first primal gain, as a share of the pilot's Newton step (default 1)"),
            new Setting("b", "the first dual gain, as a share of the penalty (default 0.5)"),
            new Setting("rho", "the penalty, as a multiple of the pilot's (default 1)"),
            new Setting("A", "steps before the gains begin to fall (default 10)"),
            new Setting("alpha", "how fast the gains fall (default 0.6)"),
            new Setting("c", "the first width of a difference, on the unit box (default: from the pilot)"),
            new Setting("gamma", "how fast the width falls (default 1/6)"),
            new Setting("bound", "the largest multiplier, with all slopes scaled to 1 (default 1000)"),
            new Setting("margin", "aim this many standard errors of the last check inside each limit (default 0)"),
            new Setting("confidence", "at which the last check shows the noisy constraints to be met (default 0.95)"));

    /** Far beyond any use, and far from overflow. */
    private static final double LARGEST = 1e9;

    Tuning {
        values = Map.copyOf(values);
    }

    /** This tuning, if every value is in its range. */
    Tuning checked() {
        for (String name : List.of("a", "b", "rho", "A", "bound")) {
            double value = values.getOrDefault(name, 1.0);
            require(name, value >= 1 / LARGEST && value <= LARGEST, "from 1e-9 to 1e9");
        }
        require("c", width(1) > 0 && width(1) <= 1, "above 0 and at most 1");
        require("alpha", alpha() > 0.5 && alpha() <= 1, "above 0.5 and at most 1");
        require("gamma", gamma() > 0 && gamma() < 0.5, "above 0 and below 0.5");
        require("margin", margin() >= 0 && margin() <= LARGEST, "from 0 to 1e9");
        require("confidence", confidence() >= 0.5 && confidence() < 1, "at least 0.5 and below 1");
        return this;
    }

    double primalGain(int step) {
        return values.getOrDefault("a", 1.0) * decay(step, alpha());
    }

    double dualGain(int step) {
        return values.getOrDefault("b", 0.5) * decay(step, alpha());
    }

    /** The width once each end of a difference has had this many observations in the run. */
    double width(double fromPilot, double replicates) {
        return width(fromPilot) * decay(replicates, gamma());
    }

    double penalty() {
        return values.getOrDefault("rho", 1.0);
    }

    double bound() {
        return values.getOrDefault("bound", 1000.0);
    }

    double margin() {
        return values.getOrDefault("margin", 0.0);
    }

    double confidence() {
        return values.getOrDefault("confidence", 0.95);
    }

    private double width(double fromPilot) {
        return values.getOrDefault("c", fromPilot);
    }

    private double alpha() {
        return values.getOrDefault("alpha", 0.6);
    }

    /** A central difference's squared bias and its variance then fall alike. */
    private double gamma() {
        return values.getOrDefault("gamma", 1.0 / 6);
    }

    private double decay(double count, double power) {
        return StrictMath.pow(1 + count / values.getOrDefault("A", 10.0), -power);
    }

    private void require(String name, boolean isInRange, String range) {
        if (!isInRange) {
            throw new BadInputException("The setting " + name + " is " + values.get(name) + ". Make it " + range + ".");
        }
    }
}
