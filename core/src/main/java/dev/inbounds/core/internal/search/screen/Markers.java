package dev.inbounds.core.internal.search.screen;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * Finds numbers that stand for "failed": all nines, as −999 is, or huge and round, as 1e20 is. To be one, a number must also lie
 * further from the other values than the middle four fifths of those span.
 */
final class Markers {
    private static final int FEWEST_OTHERS = 6;
    private static final double HUGE = 1e9;
    private static final Pattern NINES = Pattern.compile("99+");

    private Markers() {}

    /** Labels the markers among these. */
    static void label(List<Reading> readings) {
        Map<Boolean, List<Reading>> byLook = readings.stream()
                .filter(Reading::isBody)
                .collect(Collectors.partitioningBy(one -> looksLikeOne(one.told)));
        List<Reading> alike = Objects.requireNonNull(byLook.get(true));
        List<Reading> rest = Objects.requireNonNull(byLook.get(false));
        if (alike.isEmpty() || rest.size() < FEWEST_OTHERS) {
            return;
        }
        double[] others = rest.stream().mapToDouble(one -> one.told).sorted().toArray();
        double low = others[others.length / 10];
        double high = others[others.length - 1 - others.length / 10];
        // Among whole numbers, such as counts or prices, 99 may be just another value.
        double least =
                Arrays.stream(others).allMatch(value -> value == Math.rint(value)) ? 10 * (high - low) : high - low;
        for (Reading one : alike) {
            if (Math.max(low - one.told, one.told - high) > least && high > low) {
                one.kind = Reading.Kind.MARKER;
            }
        }
    }

    private static boolean looksLikeOne(double value) {
        double size = Math.abs(value);
        if (size < 99 || (size < HUGE && Math.abs(100 * size - Math.rint(100 * size)) > 1e-4)) {
            return false;
        }
        String digits =
                BigDecimal.valueOf(size).stripTrailingZeros().unscaledValue().toString();
        return (NINES.matcher(digits).matches() && (size >= HUGE || size % 10 >= 9))
                || (size >= HUGE && digits.equals("1"))
                || size == Double.MAX_VALUE
                || (float) size == Float.MAX_VALUE
                || size == Integer.MAX_VALUE;
    }
}
