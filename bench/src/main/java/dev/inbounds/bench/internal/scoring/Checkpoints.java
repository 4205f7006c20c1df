package dev.inbounds.bench.internal.scoring;

import dev.inbounds.core.solver.RunListener;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/** Keeps the answer as it stood at log-spaced numbers of observations, to be scored when the run is over. */
public final class Checkpoints implements RunListener {
    /** With ten to a decade, the largest budget has under 200 checkpoints. */
    private static final int PER_DECADE = 10;

    private static final int DECADES = 19;

    private final long[] counts;
    private final double[][] answers;
    private final double[] current;
    private double[] start = {};
    private int passed;

    /** Checkpoints from 1 up to the budget, which is the last. Every power of ten is among them. */
    public Checkpoints(long budget, int variables) {
        LongStream spaced = IntStream.rangeClosed(0, PER_DECADE * DECADES)
                .mapToLong(k -> Math.round(StrictMath.pow(10, (double) k / PER_DECADE)))
                .filter(count -> count < budget);
        counts = LongStream.concat(spaced, LongStream.of(budget)).distinct().toArray();
        answers = new double[counts.length][variables];
        current = new double[variables];
    }

    @Override
    public void recommended(long count, double[] x) {
        if (start.length == 0) {
            start = x.clone();
        }
        // An answer given after exactly n observations belongs to checkpoint n.
        while (passed < counts.length && counts[passed] < count) {
            System.arraycopy(current, 0, answers[passed++], 0, current.length);
        }
        System.arraycopy(x, 0, current, 0, current.length);
    }

    /** The point that the run began from. */
    public double[] start() {
        return start.clone();
    }

    /** The number of checkpoints. */
    public int size() {
        return counts.length;
    }

    /** The number of observations at checkpoint {@code k}. */
    public long observations(int k) {
        return counts[k];
    }

    /** The answer at checkpoint {@code k}. A run that stopped early keeps its last answer. */
    public double[] answer(int k) {
        return (k < passed ? answers[k] : current).clone();
    }
}
