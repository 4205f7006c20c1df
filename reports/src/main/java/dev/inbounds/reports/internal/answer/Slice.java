package dev.inbounds.reports.internal.answer;

import java.util.List;

/**
 * The fitted response on a line through the answer.
 *
 * @param answer the variable's value at the answer
 * @param readings in rising order of the variable
 * @param outside the stretches of the line that are not feasible
 * @param followers the other variables that move along the line, to keep the equalities
 */
public record Slice(
        String variable, double answer, List<Reading> readings, List<Stretch> outside, List<String> followers) {
    /** A range of the variable. */
    public record Stretch(double from, double to) {}

    boolean isFeasible(Reading reading) {
        return reading.at() == answer
                || outside.stream()
                        .noneMatch(stretch -> stretch.from() <= reading.at() && reading.at() <= stretch.to());
    }
}
