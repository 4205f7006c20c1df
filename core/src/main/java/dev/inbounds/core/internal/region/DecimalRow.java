package dev.inbounds.core.internal.region;

import dev.inbounds.core.internal.lp.Elimination;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.stream.IntStream;

/** A linear row's coefficients and, last, its constant, each with the rounding error that its digits suggest. */
final class DecimalRow {
    /** 0.333 may stand for a third, where 0.33 and 1.1 are taken at their word. */
    private static final int FEWEST_DIGITS = 3;

    /** A coefficient that was recovered by differences is good to about this many digits. */
    private static final MathContext RECOVERED = new MathContext(11);

    /** Just under half a unit, so that 0.333 and 0.334 stay different numbers. */
    private static final double HALF = 0.4999;

    final double[] numbers;
    final double[] errors;

    /** The largest relative error among the numbers. */
    final double coarseness;

    /** Fixed variables count toward the constant. */
    DecimalRow(Affine q, Bounds bounds) {
        int n = bounds.size();
        numbers = Arrays.copyOf(q.slope, n + 1);
        numbers[n] = Math.abs(q.offset) > Elimination.ROUNDING * q.terms(bounds.anchor()) ? q.offset : 0;
        errors = errors(numbers);
        coarseness = IntStream.rangeClosed(0, n)
                .filter(j -> errors[j] > 0)
                .mapToDouble(j -> errors[j] / Math.abs(numbers[j]))
                .max()
                .orElse(0);
        numbers[n] = q.offset;
        for (int j = 0; j < n; j++) {
            if (bounds.width(j) == 0) {
                numbers[n] += numbers[j] * bounds.lower[j];
                errors[n] += errors[j] * Math.abs(bounds.lower[j]);
                numbers[j] = 0;
                errors[j] = 0;
            }
        }
    }

    /** Whole numbers are exact. Last zeros are left off, so a short number counts as rounded like the longest. */
    private static double[] errors(double[] numbers) {
        BigDecimal[] typed = Arrays.stream(numbers)
                .mapToObj(number -> new BigDecimal(number, RECOVERED).stripTrailingZeros())
                .toArray(BigDecimal[]::new);
        int decimals = Arrays.stream(typed)
                .filter(number -> number.precision() >= FEWEST_DIGITS)
                .mapToInt(BigDecimal::scale)
                .max()
                .orElse(0);
        return Arrays.stream(typed)
                .mapToDouble(number -> {
                    int last = number.precision() >= FEWEST_DIGITS ? number.scale() : decimals;
                    boolean exact = number.scale() <= 0
                            || last < number.scale()
                            || (last == number.scale() && last < FEWEST_DIGITS && number.precision() < FEWEST_DIGITS);
                    return exact ? 0 : HALF * Math.pow(10, -last);
                })
                .toArray();
    }
}
