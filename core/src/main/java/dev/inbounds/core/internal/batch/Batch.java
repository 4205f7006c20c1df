package dev.inbounds.core.internal.batch;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;

/** Points to observe, each some number of times. Its values come back by output, point and replicate. */
public final class Batch {
    private final double[][] points;
    private final int[] replicates;
    private final boolean sharesSeeds;

    /** If it shares seeds, every point has as many replicates, and the r-th of each gets the same seed. */
    public Batch(double[][] points, int[] replicates, boolean sharesSeeds) {
        this.points = points;
        this.replicates = replicates;
        this.sharesSeeds = sharesSeeds;
    }

    /** A batch with common random numbers. */
    public static Batch sharingSeeds(double[][] points, int seeds) {
        int[] replicates = new int[points.length];
        Arrays.fill(replicates, seeds);
        return new Batch(points, replicates, true);
    }

    /** This batch in other coordinates. */
    public Batch mapped(UnaryOperator<double[]> change) {
        return new Batch(Arrays.stream(points).map(change).toArray(double[][]::new), replicates, sharesSeeds);
    }

    /** Not a copy. */
    public double[][] points() {
        return points;
    }

    /** Not a copy. */
    public int[] replicates() {
        return replicates;
    }

    public boolean sharesSeeds() {
        return sharesSeeds;
    }

    /** The number of observations. */
    public long size() {
        return Arrays.stream(replicates).asLongStream().sum();
    }

    /** Each observation, in the order in which they are seeded: point by point, or else seed by seed. */
    public List<Slot> slots() {
        List<Slot> slots = new ArrayList<>();
        if (sharesSeeds) {
            int size = Math.toIntExact(size());
            for (int k = 0; k < size; k++) {
                slots.add(new Slot(k % points.length, k / points.length, k - k % points.length));
            }
            return slots;
        }
        for (int k = 0; k < points.length; k++) {
            for (int r = 0; r < replicates[k]; r++) {
                slots.add(new Slot(k, r, slots.size()));
            }
        }
        return slots;
    }

    /**
     * The place of one observation in a batch.
     *
     * @param point the index of its point
     * @param replicate which of that point's observations it is
     * @param sharesWith the place in the batch of the observation whose seed it gets, which may be its own
     */
    public record Slot(int point, int replicate, int sharesWith) {}
}
