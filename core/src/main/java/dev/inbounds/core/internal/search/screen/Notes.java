package dev.inbounds.core.internal.search.screen;

import java.math.BigDecimal;
import java.math.MathContext;

/**
 * Says what the screening saw, in the user's sense of the objective.
 *
 * @param sign the objective is this times the loss
 * @param total the number of observations
 */
record Notes(double sign, int total) {
    String marker(double loss, long count) {
        String value =
                BigDecimal.valueOf(sign * loss).stripTrailingZeros().toString().replace("E+", "e");
        return share(count) + (count == 1 ? " was " : " were ") + "exactly " + value
                + ", which looks like a marker for a failure, and was taken as one. If it is, state failure_values = ["
                + value
                + "] under [objective]. If it is a real result, the estimate leaves it out: report a less round number.";
    }

    String single(Reading outlier) {
        return "One result, " + rounded(sign * outlier.told)
                + ", was far from all others and was set aside. Check it, or repeat"
                + " its settings. If such results are real and come once in " + total + ", they add "
                + rounded(sign * outlier.excess / total) + " to the mean, which the estimate leaves out.";
    }

    String tail(Tail tail, double[] answer) {
        String seen = share(tail.count()) + " were far " + (sign * tail.size() > 0 ? "above" : "below")
                + " the rest, by " + rounded(Math.abs(tail.size())) + " on average";
        String added = rounded(sign * tail.at(answer).value());
        return tail.ramps().isEmpty()
                ? seen + ", with no sign that the settings change their chance. They add " + added
                        + " to the mean, which the estimate includes. If they are faults, report them as failures."
                : seen
                        + ", and their chance depends on the settings. The answer allows for that: there the chance is about "
                        + rounded(100 * tail.chanceAt(answer)) + "%, which adds " + added + " to the estimate.";
    }

    String unstable(long count, double farthest) {
        return share(count) + " were at settings where results vary over orders of magnitude, up to "
                + rounded(sign * farthest) + ". Narrower bounds, or the logarithm of the objective, would waste fewer.";
    }

    String drift(double change, double error) {
        return "Results at the same settings " + (sign * change > 0 ? "rose" : "fell") + " by "
                + rounded(Math.abs(change))
                + " ± " + rounded(2 * error) + " over the run. That trend was taken out as a straight line in time,"
                + " and the estimate is for the time of the last observation.";
    }

    private String share(long count) {
        return count + " of the " + total + " results";
    }

    private static String rounded(double value) {
        BigDecimal digits = BigDecimal.valueOf(value).round(new MathContext(3)).stripTrailingZeros();
        return Math.abs(value) < 1e9 && Math.abs(value) > 1e-6
                ? digits.toPlainString()
                : digits.toString().replace("E+", "e").replace('E', 'e');
    }
}
