package dev.inbounds.reports.internal.answer;

/** The objective's value and its 95% interval, at one place along a chart's horizontal axis. NaN stands for unknown. */
public record Reading(double at, double value, double lower, double upper) {
    /** The same reading, further along. */
    public Reading shiftedBy(double distance) {
        return new Reading(at + distance, value, lower, upper);
    }
}
