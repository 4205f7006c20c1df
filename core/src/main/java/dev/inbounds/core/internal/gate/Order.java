package dev.inbounds.core.internal.gate;

import java.util.ArrayList;
import java.util.List;

/**
 * The place of one observation in a batch.
 *
 * @param point the index of its point
 * @param replicate which of that point's observations it is
 * @param sharesWith the place in the batch of the observation whose seed it gets, which may be its own
 */
record Order(int point, int replicate, int sharesWith) {
    /** Point by point, each observation with a seed of its own. */
    static List<Order> independent(int[] replicates) {
        List<Order> orders = new ArrayList<>();
        for (int k = 0; k < replicates.length; k++) {
            for (int r = 0; r < replicates[k]; r++) {
                orders.add(new Order(k, r, orders.size()));
            }
        }
        return orders;
    }

    /** Replicate by replicate, each with one seed for all the points. */
    static List<Order> together(int points, int replicates) {
        List<Order> orders = new ArrayList<>();
        for (int r = 0; r < replicates; r++) {
            for (int k = 0; k < points; k++) {
                orders.add(new Order(k, r, r * points));
            }
        }
        return orders;
    }
}
