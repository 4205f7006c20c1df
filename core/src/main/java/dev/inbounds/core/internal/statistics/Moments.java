package dev.inbounds.core.internal.statistics;

/** The count, mean and spread of a stream of numbers, by Welford's recurrence. */
public final class Moments {
    private long count;
    private double mean;
    private double squaredDeviations;
    private boolean binary = true;

    /** Takes in one more number. */
    public void add(double value) {
        count++;
        double step = value - mean;
        // The first is taken as it is, so that a loss of -0 keeps its sign.
        mean = count == 1 ? value : step == 0 ? mean : mean + step / (double) count;
        squaredDeviations += step * (value - mean);
        binary &= value == 0 || Math.abs(value) == 1;
    }

    /** How many numbers there were. */
    public long count() {
        return count;
    }

    /** Their mean. */
    public double mean() {
        return mean;
    }

    /** The sum of their squared deviations from the mean. */
    public double squaredDeviations() {
        return squaredDeviations;
    }

    /** Their standard deviation, for two or more. */
    public double deviation() {
        return Math.sqrt(squaredDeviations / (double) (count - 1));
    }

    /** Whether every number was 0, 1 or -1, as the loss of a 0/1 outcome is. */
    public boolean isBinary() {
        return binary;
    }
}
