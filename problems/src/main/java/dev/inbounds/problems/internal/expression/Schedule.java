package dev.inbounds.problems.internal.expression;

import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The blocks that one formula needs, in order. They are found on first use and kept as runs of neighbours: otherwise
 * reading a file would take time and memory in proportion to its constraints times its definitions.
 */
final class Schedule {
    private final List<Block> tape;
    private final int last;

    /** The first block of each run, and the one after its last. Threads that race to find them find the same. */
    private volatile int @Nullable [] found;

    Schedule(List<Block> tape, int last) {
        this.tape = tape;
        this.last = last;
    }

    void forward(double[] values) {
        int[] runs = runs();
        for (int run = 0; run < runs.length; run += 2) {
            for (int i = runs[run]; i < runs[run + 1]; i++) {
                tape.get(i).forward(values);
            }
        }
    }

    boolean metPole(double[] values) {
        int[] runs = runs();
        for (int run = 0; run < runs.length; run += 2) {
            for (int i = runs[run]; i < runs[run + 1]; i++) {
                if (tape.get(i).metPole(values)) {
                    return true;
                }
            }
        }
        return false;
    }

    void backward(double[] values, double[] adjoints) {
        int[] runs = runs();
        for (int run = runs.length - 2; run >= 0; run -= 2) {
            for (int i = runs[run + 1] - 1; i >= runs[run]; i--) {
                tape.get(i).backward(values, adjoints);
            }
        }
    }

    private int[] runs() {
        int[] runs = found;
        if (runs == null) {
            runs = find();
            found = runs;
        }
        return runs;
    }

    private int[] find() {
        BitSet needed = new BitSet();
        needed.set(last);
        for (int i = last; i >= 0; i = needed.previousSetBit(i - 1)) {
            for (int earlier : tape.get(i).blocks()) {
                needed.set(earlier);
            }
        }
        IntStream.Builder runs = IntStream.builder();
        int from = needed.nextSetBit(0);
        while (from >= 0) {
            int to = needed.nextClearBit(from);
            runs.add(from).add(to);
            from = needed.nextSetBit(to);
        }
        return runs.build().toArray();
    }
}
