package dev.inbounds.acceptance;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.ExtensionContext;

/**
 * Prints each measured figure beside its target and its recorded value. Once all of a test's figures are printed, it
 * fails if any is worse than the recorded value by more than a margin. Keep one in a {@code @RegisterExtension} field.
 */
public final class Figures implements AfterEachCallback {
    /** In place of a target, or of a recorded value. A figure that has no recorded value must meet its target. */
    public static final double NONE = Double.NaN;

    /** The factor by which a figure may be worse than the recorded one, which is positive. */
    public enum Margin {
        /** A share of hundreds of runs that is near 1. */
        SHARE(1.07),
        /** A rate of convergence, or memory. */
        STEADY(1.25),
        /** A mean over many problems or seeds. */
        POOLED(1.5),
        /** A ratio of two times from one run. */
        TIME_RATIO(1.5),
        /** One problem's gap, which moves much with the random path. */
        SINGLE(3),
        /** A time or a speed, which depends on the machine. */
        TIME(4);

        private final double factor;

        Margin(double factor) {
            this.factor = factor;
        }
    }

    private final List<String> regressions = new ArrayList<>();

    /** A figure of which less is better. */
    public void atMost(String name, double measured, double target, double recorded, Margin margin) {
        double limit = Double.isNaN(recorded) ? target : recorded * margin.factor;
        report(name, measured, verdict("at most", target, measured <= target), recorded, limit, measured <= limit);
    }

    /** A figure of which more is better. */
    public void atLeast(String name, double measured, double target, double recorded, Margin margin) {
        double limit = Double.isNaN(recorded) ? target : recorded / margin.factor;
        report(name, measured, verdict("at least", target, measured >= target), recorded, limit, measured >= limit);
    }

    @Override
    public void afterEach(ExtensionContext context) {
        List<String> found = List.copyOf(regressions);
        regressions.clear();
        assertThat(found).as("figures that are clearly worse than recorded").isEmpty();
    }

    private void report(String name, double measured, String verdict, double recorded, double limit, boolean held) {
        String line = String.format(
                Locale.ROOT,
                "%s: %s | %s | recorded %s, fails past %s%s",
                name,
                rounded(measured),
                verdict,
                Double.isNaN(recorded) ? "none" : rounded(recorded),
                rounded(limit),
                held ? "" : " | WORSE");
        System.out.println(line);
        if (!held) {
            regressions.add(line);
        }
    }

    private static String verdict(String direction, double target, boolean met) {
        return Double.isNaN(target)
                ? "no target"
                : "target " + direction + " " + rounded(target) + (met ? ", met" : ", not met yet");
    }

    private static String rounded(double value) {
        return Double.isFinite(value)
                ? new BigDecimal(value, new MathContext(3)).stripTrailingZeros().toPlainString()
                : String.valueOf(value);
    }
}
