package dev.inbounds.reports.internal.answer;

import dev.inbounds.io.internal.text.Words;
import java.util.List;
import java.util.function.DoubleFunction;

/**
 * The fitted response on a line through the answer.
 *
 * @param scale what values it takes; with levels or labels, each reading is at one of them
 * @param answer the variable's value at the answer
 * @param readings in rising order of the variable
 * @param outside the stretches of the line that are not feasible
 * @param followers the other variables that move along the line, to keep the equalities
 */
public record Slice(
        String variable,
        Scale scale,
        double answer,
        List<Reading> readings,
        List<Stretch> outside,
        List<String> followers) {
    /** A range of the variable. */
    public record Stretch(double from, double to) {}

    /** What a variable's values are. */
    public enum Kind {
        CONTINUOUS,
        LEVELS,
        LABELS
    }

    /** How a variable is drawn, and the text of each of its levels or labels. */
    public record Scale(Kind kind, boolean isLogarithmic, DoubleFunction<String> text) {}

    boolean isLogarithmic() {
        return scale.isLogarithmic();
    }

    /** A value as the page writes it. */
    String text(double value) {
        return scale.kind() == Kind.CONTINUOUS
                ? Words.number(value, 4)
                : scale.text().apply(value);
    }

    boolean isFeasible(Reading reading) {
        return reading.at() == answer
                || outside.stream()
                        .noneMatch(stretch -> stretch.from() <= reading.at() && reading.at() <= stretch.to());
    }
}
