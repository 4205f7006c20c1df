package dev.inbounds.reports.internal.stats;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** Holm's (1979) correction, which bounds the chance of any false claim however the tests depend on each other. */
public final class Holm {
    private Holm() {}

    /** The adjusted p-values, in the order given. */
    public static double[] adjust(double[] p) {
        List<Integer> order = IntStream.range(0, p.length)
                .boxed()
                .sorted(Comparator.comparingDouble(i -> p[i]))
                .toList();
        double[] adjusted = new double[p.length];
        double largest = 0;
        for (int rank = 0; rank < p.length; rank++) {
            largest = Math.max(largest, (p.length - rank) * p[order.get(rank)]);
            adjusted[order.get(rank)] = Math.min(1, largest);
        }
        return adjusted;
    }

    /** The fewest runs a side with which a rank test can be the first to pass, among so many one-sided tests. */
    public static int runsNeeded(int tests) {
        int runs = 1;
        double orders = 2;
        while (tests / orders > Tails.LEVEL) {
            runs++;
            orders = orders * (4 * runs - 2) / runs;
        }
        return runs;
    }
}
