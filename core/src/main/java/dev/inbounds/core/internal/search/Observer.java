package dev.inbounds.core.internal.search;

import dev.inbounds.core.solver.Run;
import java.nio.DoubleBuffer;
import java.util.List;

/** Spends part of a run's budget on the chosen points, and files what comes back. */
final class Observer {
    /** A batch's values are held in memory, so a larger one is taken in parts. */
    private static final int MOST_REPLICATES_AT_ONCE = 10_000;

    private final Run run;
    private final Data data;

    Observer(Run run, Data data) {
        this.run = run;
        this.data = data;
    }

    /** Takes about {@code size} observations: at least one, and {@code most} at most. */
    void observe(List<double[]> chosen, long size, long most) {
        // For 0/1 outcomes, the logistic model needs independent ones. A noisy constraint's level, too, is best learnt
        // from many seeds.
        boolean isBinary = data.losses().all().count() > 0 && data.losses().isBinary();
        if (run.allowsCommonRandomNumbers() && !isBinary && data.noisyCount() == 0) {
            together(chosen, size, most);
        } else {
            independently(chosen.toArray(double[][]::new), size);
        }
    }

    /** Two seeds at least, which tell the noise that the points share from the rest. */
    private void together(List<double[]> chosen, long size, long most) {
        double[][] points = chosen.stream()
                .map(DoubleBuffer::wrap)
                .distinct()
                .limit(Math.max(1, most / 2))
                .map(DoubleBuffer::array)
                .toArray(double[][]::new);
        long seeds = Math.min(Math.max(2, size / points.length), most / points.length);
        for (long left = seeds; left > 0; left -= MOST_REPLICATES_AT_ONCE) {
            data.addTogether(points, run.observeTogether(points, (int) Math.min(left, MOST_REPLICATES_AT_ONCE)));
        }
    }

    private void independently(double[][] points, long size) {
        for (long left = size; left > 0; ) {
            long part = Math.min(left, (long) MOST_REPLICATES_AT_ONCE * points.length);
            int[] replicates = new int[points.length];
            for (int k = 0; k < points.length; k++) {
                replicates[k] = (int) (part / points.length + (k < part % points.length ? 1 : 0));
            }
            data.add(points, run.observeOutputs(points, replicates));
            left -= part;
        }
    }
}
