package dev.inbounds.core.internal.lp;

/** Row operations in which what cancels becomes exactly zero, so that a test for zero needs no units. */
public final class Elimination {
    /** Less than this share of a sum's terms is rounding. */
    public static final double ROUNDING = 1e-13;

    /** The same after many pivots, whose errors add up. */
    private static final double CANCELLATION = 1e-10;

    private Elimination() {}

    /** Adds a multiple of one row to another. */
    public static void addRow(double[] target, double factor, double[] row) {
        addRow(target, factor, row, CANCELLATION);
    }

    /** The same, where an entry that falls below this share of itself becomes zero. */
    public static void addRow(double[] target, double factor, double[] row, double share) {
        for (int j = 0; factor != 0 && j < target.length; j++) {
            target[j] = sum(target[j], factor * row[j], share);
        }
    }

    static double sum(double entry, double added) {
        return sum(entry, added, CANCELLATION);
    }

    private static double sum(double entry, double added, double share) {
        double sum = entry + added;
        return Math.abs(sum) < share * Math.abs(entry) ? 0 : sum;
    }
}
