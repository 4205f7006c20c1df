package dev.inbounds.bench.internal.lp;

import dev.inbounds.core.lp.DirectionLp;
import dev.inbounds.core.lp.LpSolver;
import java.lang.management.ManagementFactory;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.descriptive.rank.Median;

/**
 * A light timing of one backend. It goes round all the LPs again and again, and only the last rounds count, so the rest
 * are its warm-up. Repeating one LP at a time would let the branch predictor learn it.
 */
final class Stopwatch {
    private static final int ROUNDS_KEPT = 15;

    /** The cost of one solve. NaN is for what was not measured. */
    record Cost(double seconds, double bytes) {
        static final Cost UNKNOWN = new Cost(Double.NaN, Double.NaN);
    }

    private final java.lang.management.ThreadMXBean threads = ManagementFactory.getThreadMXBean();
    private final LpSolver solver;

    Stopwatch(LpSolver solver) {
        this.solver = solver;
    }

    /** The median cost of each LP, from at least one round and from as many as begin within {@code allowed}. */
    List<Cost> measure(List<DirectionLp> lps, Duration allowed) {
        List<double[]> directions =
                lps.stream().map(lp -> new double[lp.variables()]).toList();
        Deque<List<Cost>> rounds = new ArrayDeque<>();
        long began = System.nanoTime();
        do {
            rounds.add(IntStream.range(0, lps.size())
                    .mapToObj(k -> once(lps.get(k), directions.get(k)))
                    .toList());
            if (rounds.size() > ROUNDS_KEPT) {
                rounds.remove();
            }
        } while (System.nanoTime() - began < allowed.toNanos());
        return IntStream.range(0, lps.size())
                .mapToObj(k -> new Cost(
                        new Median()
                                .evaluate(rounds.stream()
                                        .mapToDouble(round -> round.get(k).seconds())
                                        .toArray()),
                        new Median()
                                .evaluate(rounds.stream()
                                        .mapToDouble(round -> round.get(k).bytes())
                                        .toArray())))
                .toList();
    }

    private Cost once(DirectionLp lp, double[] h) {
        double bytes = allocated();
        long began = System.nanoTime();
        try {
            solver.solve(lp, h);
        } catch (RuntimeException | AssertionError | LinkageError | StackOverflowError e) {
            return Cost.UNKNOWN;
        }
        long nanos = System.nanoTime() - began;
        double grown = allocated() - bytes;
        return new Cost(nanos / 1e9, grown);
    }

    private double allocated() {
        return threads instanceof com.sun.management.ThreadMXBean counter && counter.isThreadAllocatedMemoryEnabled()
                ? (double) counter.getCurrentThreadAllocatedBytes()
                : Double.NaN;
    }
}
