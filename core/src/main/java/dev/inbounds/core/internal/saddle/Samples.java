package dev.inbounds.core.internal.saddle;

import dev.inbounds.core.internal.statistics.Moments;
import dev.inbounds.core.solver.Run;
import java.util.Arrays;

/** One batch of observations, summed up by output and point. Output 0 is the loss. Failures are left out. */
final class Samples {
    /** Bounds the memory that a huge budget takes. */
    private static final int MOST_REPLICATES = 10_000;

    private final Moments[][] moments;

    Samples(Run run, double[][] points, long[] replicates) {
        moments = new Moments[run.noisyLimits().length + 1][points.length];
        for (Moments[] output : moments) {
            Arrays.setAll(output, point -> new Moments());
        }
        long most = Arrays.stream(replicates).max().orElse(0);
        for (long done = 0; done < most; done += MOST_REPLICATES) {
            int[] part = new int[points.length];
            for (int point = 0; point < part.length; point++) {
                part[point] = (int) Math.max(0, Math.min(MOST_REPLICATES, replicates[point] - done));
            }
            add(observe(run, points, part));
        }
    }

    /** Seeds can be shared only where the loss is all that is observed. Every point then has equally many replicates. */
    private static double[][][] observe(Run run, double[][] points, int[] replicates) {
        return run.noisyLimits().length == 0
                ? new double[][][] {run.observeTogether(points, replicates[0])}
                : run.observeOutputs(points, replicates);
    }

    private void add(double[][][] values) {
        for (int output = 0; output < moments.length; output++) {
            for (int point = 0; point < values[output].length; point++) {
                Arrays.stream(values[output][point])
                        .filter(value -> !Double.isNaN(value))
                        .forEach(moments[output][point]::add);
            }
        }
    }

    int outputs() {
        return moments.length;
    }

    Moments at(int output, int point) {
        return moments[output][point];
    }

    /** NaN if every observation at the point failed. */
    double mean(int output, int point) {
        return at(output, point).count() == 0 ? Double.NaN : at(output, point).mean();
    }
}
