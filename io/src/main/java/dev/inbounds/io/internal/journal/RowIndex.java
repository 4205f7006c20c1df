package dev.inbounds.io.internal.journal;

import java.util.Arrays;
import java.util.BitSet;

/** Finds rows by their request (run, seed and point), and knows the copies: rows whose outcome agrees too. */
final class RowIndex {
    /** One seed's rows are written together, give or take the order in which workers finish. */
    private static final int NEAR = 100;

    private static final int NONE = -1;
    private static final long GOLDEN_RATIO = 0x9e3779b97f4a7c15L;

    private final Rows rows;

    /** A hash table with linear probing, at most two thirds full, of each request's last row. */
    private final int[] last;

    /** For each row, the one before it with the same request. */
    private final int[] previous;

    private final BitSet copies = new BitSet();

    RowIndex(Rows rows) {
        this.rows = rows;
        last = new int[rows.size() + rows.size() / 2 + 1];
        previous = new int[rows.size()];
        Arrays.fill(last, NONE);
        for (int k = 0; k < previous.length; k++) {
            int slot = slot(rows.run(k), rows.seed(k), rows.x(k));
            previous[k] = last[slot];
            last[slot] = k;
            if (original(k) != NONE) {
                copies.set(k);
            }
        }
    }

    /** The first row with this request among the candidates, or -1. */
    int first(String run, int seed, double[] x, BitSet candidates) {
        int first = NONE;
        for (int k = last[slot(run, seed, x)]; k != NONE; k = previous[k]) {
            first = candidates.get(k) ? k : first;
        }
        return first;
    }

    boolean isCopy(int row) {
        return copies.get(row);
    }

    /**
     * The copies that stand for no observation of their own. That is all of them, unless seeds are shared: then a batch
     * with one point twice writes copies too. Those lie near their originals, and one seed's stand apart from the next
     * seed's, whereas a pasted stretch of copies runs across seeds.
     */
    BitSet pasted(boolean sharesSeeds) {
        BitSet pasted = (BitSet) copies.clone();
        int from = sharesSeeds ? copies.nextSetBit(0) : NONE;
        while (from != NONE) {
            int to = from;
            boolean observed = true;
            for (; copies.get(to) && rows.run(to).equals(rows.run(from)); to++) {
                observed &= rows.seed(to) == rows.seed(from) && to - original(to) <= NEAR;
            }
            pasted.set(from, to, !observed);
            from = copies.nextSetBit(to);
        }
        return pasted;
    }

    /** The nearest row above that this one is a copy of. */
    private int original(int row) {
        int k = previous[row];
        while (k != NONE && rows.compareNumbers(k, row) != 0) {
            k = previous[k];
        }
        return k;
    }

    private int slot(String run, int seed, double[] x) {
        long hash = ((run.hashCode() * GOLDEN_RATIO + seed) * GOLDEN_RATIO + Arrays.hashCode(x)) * GOLDEN_RATIO;
        int slot = (int) ((hash >>> Integer.SIZE) % last.length);
        while (last[slot] != NONE && !isRequest(last[slot], run, seed, x)) {
            slot = (slot + 1) % last.length;
        }
        return slot;
    }

    private boolean isRequest(int row, String run, int seed, double[] x) {
        return rows.seed(row) == seed && rows.run(row).equals(run) && Arrays.equals(rows.x(row), x);
    }
}
