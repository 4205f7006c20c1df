package dev.inbounds.reports.internal.text;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Locale;

/** Numbers and lists as the page prints them. */
public final class Words {
    /** Stands where nothing was measured. */
    public static final String NONE = "–";

    private static final String SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹";
    private static final int LONGEST_LIST = 6;

    private Words() {}

    /** A number to so many significant digits, with a power of ten if it is very large or small. */
    public static String number(double value, int digits) {
        if (Double.isNaN(value)) {
            return NONE;
        }
        if (value < 0) {
            return "−" + number(-value, digits);
        }
        if (value == 0 || Double.isInfinite(value)) {
            return value == 0 ? "0" : "∞";
        }
        BigDecimal rounded = BigDecimal.valueOf(value).round(new MathContext(digits));
        int exponent = rounded.precision() - rounded.scale() - 1;
        if (exponent < -4 || exponent > 6) {
            return rounded.scaleByPowerOfTen(-exponent).stripTrailingZeros().toPlainString() + "×"
                    + powerOfTen(exponent);
        }
        return exponent >= digits - 1
                ? count(rounded.longValue())
                : rounded.stripTrailingZeros().toPlainString();
    }

    /** A number to two decimal places, as for a ratio or a slope. */
    public static String decimals(double value) {
        if (!Double.isFinite(value)) {
            return number(value, 1);
        }
        return String.format(Locale.ROOT, "%.2f", value)
                .replace("-0.00", "0.00")
                .replace('-', '−');
    }

    public static String powerOfTen(int exponent) {
        StringBuilder text = new StringBuilder("10");
        Integer.toString(exponent).chars().forEach(c -> text.append(c == '-' ? '⁻' : SUPERSCRIPTS.charAt(c - '0')));
        return text.toString();
    }

    public static String count(long count) {
        return String.format(Locale.ROOT, "%,d", count);
    }

    /** Such as "1 run" or "2 runs". */
    public static String count(long count, String noun) {
        return count(count) + " " + noun + (count == 1 ? "" : "s");
    }

    public static String duration(double nanos) {
        if (!Double.isFinite(nanos)) {
            return number(nanos, 1);
        }
        List<String> units = List.of("ns", "µs", "ms", "s");
        int unit = 0;
        double value = nanos;
        while (value >= 999.5 && unit < units.size() - 1) {
            value /= 1000;
            unit++;
        }
        return number(value, 3) + "\u00A0" + units.get(unit);
    }

    /** Such as "a, b and c". A long list ends in a count. */
    public static String list(List<String> items) {
        int size = items.size();
        if (size > LONGEST_LIST) {
            return String.join(", ", items.subList(0, LONGEST_LIST - 1)) + " and " + (size - LONGEST_LIST + 1)
                    + " more";
        }
        return size <= 1
                ? String.join("", items)
                : String.join(", ", items.subList(0, size - 1)) + " and " + items.get(size - 1);
    }

    public static String shorten(String text, int length) {
        return text.codePointCount(0, text.length()) <= length
                ? text
                : text.substring(0, text.offsetByCodePoints(0, length - 1)) + "…";
    }
}
