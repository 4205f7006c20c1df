package dev.inbounds.reports.internal.stats;

/** An estimate and its interval. The ends are NaN where the data allow no interval. */
public record Interval(double value, double low, double high) {
    public static final Interval UNKNOWN = new Interval(Double.NaN, Double.NaN, Double.NaN);

    public boolean hasEnds() {
        return !Double.isNaN(low) && !Double.isNaN(high);
    }

    /** Whether the two intervals are known and this one lies wholly under the other. */
    public boolean clearlyBelow(Interval other) {
        return high < other.low;
    }

    /** The ratio of two positive quantities, with the widest ends that their intervals allow. */
    public Interval over(Interval other) {
        return new Interval(value / other.value, low / other.high, high / other.low);
    }
}
