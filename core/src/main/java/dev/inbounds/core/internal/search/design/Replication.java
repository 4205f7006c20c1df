package dev.inbounds.core.internal.search.design;

import dev.inbounds.core.internal.batch.Batch;
import java.nio.DoubleBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Shares a round's observations among its points. */
public final class Replication {
    /** A batch's values are held in memory, so a larger round is cut into several. */
    private static final int MOST_REPLICATES_AT_ONCE = 10_000;

    private Replication() {}

    /**
     * About {@code size} observations, and {@code most} at most, in blocks of about {@code width} points. Each block has seeds of
     * its own, {@code fewestSeeds} or more. More points on one seed would only measure that seed's own slope better.
     */
    public static List<Batch> sharingSeeds(List<double[]> chosen, long size, long most, int width, int fewestSeeds) {
        double[][] points = chosen.stream()
                .map(DoubleBuffer::wrap)
                .distinct()
                .limit(Math.max(1, most / fewestSeeds))
                .map(DoubleBuffer::array)
                .toArray(double[][]::new);
        long seeds = Math.min(Math.max(fewestSeeds, size / points.length), most / points.length);
        int blocks = Math.max(1, Math.round((float) points.length / width));
        List<Batch> batches = new ArrayList<>();
        for (int k = 0; k < blocks; k++) {
            double[][] block = Arrays.copyOfRange(points, k * points.length / blocks, (k + 1) * points.length / blocks);
            for (long left = seeds; left > 0; left -= MOST_REPLICATES_AT_ONCE) {
                batches.add(Batch.sharingSeeds(block, (int) Math.min(left, MOST_REPLICATES_AT_ONCE)));
            }
        }
        return batches;
    }

    /** Exactly {@code size} observations, as evenly as they go, each with a seed of its own. */
    public static List<Batch> independent(List<double[]> chosen, long size) {
        double[][] points = chosen.toArray(double[][]::new);
        List<Batch> batches = new ArrayList<>();
        for (long left = size; left > 0; ) {
            long part = Math.min(left, (long) MOST_REPLICATES_AT_ONCE * points.length);
            int[] replicates = new int[points.length];
            Arrays.setAll(replicates, k -> (int) (part / points.length + (k < part % points.length ? 1 : 0)));
            batches.add(new Batch(points, replicates, false));
            left -= part;
        }
        return batches;
    }
}
