package dev.inbounds.core.internal.search;

import dev.inbounds.core.internal.algebra.Matrices;
import dev.inbounds.core.internal.task.Cancellation;
import java.util.ArrayList;
import java.util.List;

/** Picks, one at a time, the candidate that teaches most: of the goal, and of each cap at its price. */
final class Picker {
    private final List<Design> designs = new ArrayList<>();
    private final List<Double> weights = new ArrayList<>();

    Picker(Belief belief, List<double[]> rivals, List<double[]> candidates, double replicates) {
        Aim aim = belief.aim();
        double[] x = belief.incumbent().point();
        designs.add(new Design(aim.goal(), x, rivals, candidates, replicates));
        weights.add(1.0);
        double[] prices = aim.prices(belief.ofMean());
        for (int i = 0; i < prices.length; i++) {
            if (prices[i] > 0) {
                designs.add(new Design(aim.caps().get(i).forecast(), x, rivals, candidates, replicates));
                weights.add(prices[i]);
            }
        }
    }

    /** Of the first {@code choices} candidates, the best, given those taken so far. */
    int best(int choices) {
        double[] gains = new double[choices];
        for (int k = 0; k < designs.size(); k++) {
            Matrices.addRow(gains, weights.get(k), designs.get(k).gains(choices), 0, choices);
        }
        int best = 0;
        for (int c = 0; c < choices; c++) {
            best = gains[c] > gains[best] ? c : best;
        }
        return best;
    }

    void take(int candidate) {
        Cancellation.check();
        designs.forEach(design -> design.take(candidate));
    }
}
