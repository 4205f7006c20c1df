package dev.inbounds.core.internal.saddle;

import dev.inbounds.core.internal.kushner.Chord;
import dev.inbounds.core.internal.kushner.Stencil;
import dev.inbounds.core.solver.FeasibleSet;
import dev.inbounds.core.solver.Run;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * What one batch tells of every output near a point. Values and slopes come from separate observations, so the noise of
 * a weight is independent of the slope that it multiplies.
 *
 * @param values each output's mean at the point; NaN if all observations there failed
 * @param slopes by output and axis; NaN along an axis whose chord was too short, or failed at one end
 * @param blur the standard error of a slope across a whole chord, for noise of standard deviation 1
 */
record Differences(List<Double> values, List<double[]> slopes, double blur) {
    /** A shorter chord, in widths, would give more noise than slope. */
    static final double SHORTEST_CHORD = 1e-3;

    /** The observations in a batch, per replicate. */
    static long cost(Run run) {
        return 2L * run.feasibleSet().dimension() + centreShare(run);
    }

    /** The point itself gets a third of the batch, since the constraints' levels place the answer. */
    static long centreShare(Run run) {
        return run.noisyLimits().length == 0 ? 1 : Math.max(2, run.feasibleSet().dimension());
    }

    /** A feasible chord along each axis, at or near the point. */
    static List<Chord> chords(Run run, double[] x, double width) {
        FeasibleSet set = run.feasibleSet();
        Stencil stencil = new Stencil(set, x, width, () -> Stencil.inwardByLp(set, run::findDirection, x));
        List<Chord> chords = new ArrayList<>();
        for (int j = 0; j < x.length; j++) {
            double[] axis = new double[x.length];
            axis[j] = 1;
            chords.add(stencil.along(axis));
        }
        return chords;
    }

    static Differences observe(Run run, double[] x, double width, long replicates) {
        List<Chord> chords = chords(run, x, width);
        int centre = 2 * x.length;
        double[][] points = new double[centre + 1][];
        long[] counts = new long[centre + 1];
        Arrays.setAll(points, k -> k == centre ? x : end(chords.get(k / 2), k % 2));
        Arrays.setAll(counts, k -> k == centre ? replicates * centreShare(run) : replicates);
        Samples samples = new Samples(run, points, counts);

        List<Double> values = new ArrayList<>();
        List<double[]> slopes = new ArrayList<>();
        for (int output = 0; output < samples.outputs(); output++) {
            double[] slope = new double[x.length];
            for (int j = 0; j < x.length; j++) {
                double length = chords.get(j).length();
                double rise = samples.mean(output, 2 * j + 1) - samples.mean(output, 2 * j);
                slope[j] = length > SHORTEST_CHORD * width ? rise / length : Double.NaN;
            }
            values.add(samples.mean(output, centre));
            slopes.add(slope);
        }
        return new Differences(values, slopes, 1 / (width * Math.sqrt(2.0 * (double) replicates)));
    }

    private static double[] end(Chord chord, int side) {
        return side == 0 ? chord.near() : chord.far();
    }

    boolean hasValues() {
        return !values.get(0).isNaN();
    }
}
