package dev.inbounds.core.internal.gate;

import dev.inbounds.core.internal.batch.Batch;
import dev.inbounds.core.internal.statistics.Moments;
import dev.inbounds.core.problem.Outcome;
import dev.inbounds.core.problem.Simulator;
import java.util.Arrays;
import java.util.List;

/** Observes batches by a {@link Simulator}, which may run their requests side by side. */
final class Simulation {
    /** Bounds the memory of a batch, and leaves the idle workers at the end of each part a small share. */
    private static final int MOST_REQUESTS = 10_000;

    private final Simulator simulator;
    private final Ledger ledger;

    Simulation(Simulator simulator, Ledger ledger) {
        this.simulator = simulator;
        this.ledger = ledger;
    }

    boolean allowsCommonRandomNumbers() {
        return simulator.allowsCommonRandomNumbers();
    }

    /** Takes the batch's observations as far as the budget goes. None is taken unless every point is admitted. */
    double[][][] observe(Batch batch) {
        double[][] points = batch.points();
        Arrays.stream(points).forEach(ledger.admission()::admit);
        Outputs outputs = new Outputs(ledger.problem(), batch.replicates());
        List<Batch.Slot> slots = batch.slots();
        long first = ledger.observations();
        int affordable = (int) Math.min(slots.size(), ledger.remaining());
        for (int from = 0; from < affordable; from += MOST_REQUESTS) {
            List<Batch.Slot> part = slots.subList(from, Math.min(affordable, from + MOST_REQUESTS));
            List<Outcome> outcomes = simulator.observeAll(part.stream()
                    .map(slot -> ledger.request(points[slot.point()], first + slot.sharesWith()))
                    .toList());
            for (int k = 0; k < part.size(); k++) {
                double[] x = points[part.get(k).point()];
                Outcome outcome = ledger.complete(x, outcomes.get(k));
                ledger.record(x, outcome);
                outputs.put(part.get(k), outcome);
            }
        }
        if (affordable < slots.size()) {
            throw new BudgetSpent();
        }
        return outputs.values();
    }

    /** The mean of the observations at {@code x} that do not fail; NaN if all do. */
    double mean(double[] x, long replicates) {
        Moments sample = new Moments();
        for (long left = replicates; left > 0; left -= MOST_REQUESTS) {
            Batch batch = new Batch(new double[][] {x}, new int[] {(int) Math.min(left, MOST_REQUESTS)}, false);
            Arrays.stream(observe(batch)[0][0])
                    .filter(value -> !Double.isNaN(value))
                    .forEach(sample::add);
        }
        return sample.count() == 0 ? Double.NaN : sample.mean();
    }
}
