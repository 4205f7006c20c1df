package dev.inbounds.cli.internal.console;

import dev.inbounds.core.problem.Values;
import dev.inbounds.core.solver.Estimate;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;

/** Numbers as people read them. */
public final class Numbers {
    private static final int USUAL_DIGITS = 6;
    private static final int LONGEST_PLAIN_FORM = 20;

    private Numbers() {}

    /** The shortest text that reads back as exactly this number. */
    public static String exact(double value) {
        return Double.isFinite(value) ? text(BigDecimal.valueOf(value).stripTrailingZeros()) : Double.toString(value);
    }

    /** A variable's value: a label as its text, a level as a person would write it, and any other number exactly. */
    public static String setting(Values values, double value) {
        return !values.isContinuous() && values.contains(value) ? values.format(value) : exact(value);
    }

    public static String rounded(double value) {
        return rounded(value, USUAL_DIGITS);
    }

    public static String rounded(double value, int digits) {
        if (!Double.isFinite(value)) {
            return Double.toString(value);
        }
        return text(BigDecimal.valueOf(value).round(new MathContext(digits)).stripTrailingZeros());
    }

    /** An estimate to two digits of its uncertainty. The interval is rounded outwards, so it never claims more. */
    public static String estimate(Estimate estimate) {
        double width = estimate.upper() - estimate.lower();
        if (width == 0) {
            return rounded(estimate.value()) + " (no noise seen)";
        }
        if (!Double.isFinite(width)) {
            return rounded(estimate.value()) + " (too few observations for an interval)";
        }
        int decimals = 1 - (int) Math.floor(Math.log10(width));
        return text(BigDecimal.valueOf(estimate.value()).setScale(decimals, RoundingMode.HALF_EVEN))
                + " (95% interval " + text(BigDecimal.valueOf(estimate.lower()).setScale(decimals, RoundingMode.FLOOR))
                + " to " + text(BigDecimal.valueOf(estimate.upper()).setScale(decimals, RoundingMode.CEILING)) + ")";
    }

    private static String text(BigDecimal value) {
        String plain = value.toPlainString();
        return plain.length() <= LONGEST_PLAIN_FORM ? plain : value.toString().replace('E', 'e');
    }
}
