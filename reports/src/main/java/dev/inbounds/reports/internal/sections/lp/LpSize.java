package dev.inbounds.reports.internal.sections.lp;

import dev.inbounds.reports.internal.chart.Axis;
import java.util.DoubleSummaryStatistics;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;

/** The size of an LP, as the result files spell it. */
final class LpSize {
    static final String COEFFICIENTS = "coefficients (variables × rows)";

    private static final Pattern SIZE = Pattern.compile("([1-9]\\d{0,8})(?:x([1-9]\\d{0,8}))?");

    private LpSize() {}

    /** The place on an axis of a size such as {@code 10x5} or {@code 10}; NaN for anything else. */
    static double of(String size) {
        Matcher sides = SIZE.matcher(size);
        return sides.matches()
                ? Double.parseDouble(sides.group(1)) * (sides.group(2) == null ? 1 : Double.parseDouble(sides.group(2)))
                : Double.NaN;
    }

    /** A logarithmic axis that covers these values. Those under 1 lie on its edge. */
    static Axis axis(String title, DoubleStream values) {
        DoubleSummaryStatistics range =
                values.filter(Double::isFinite).map(value -> Math.max(1, value)).summaryStatistics();
        return range.getCount() == 0
                ? Axis.logarithmic(title, 1, 1)
                : Axis.logarithmic(title, range.getMin(), range.getMax());
    }
}
