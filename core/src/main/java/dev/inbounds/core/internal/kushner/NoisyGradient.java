package dev.inbounds.core.internal.kushner;

import dev.inbounds.core.solver.FeasibleSet;
import dev.inbounds.core.solver.Run;

/**
 * Finite differences along the axes, from feasible observations. The paper gives no schedule. In cycle n the width is
 * proportional to n<sup>-1/4</sup> and the replicates to n<sup>3/4</sup>, so both bias and variance vanish.
 */
final class NoisyGradient implements GradientSource {
    /** In pilot lengths. Central differences are blind to curvature, so they can be wider than the line search's. */
    private static final double FIRST_WIDTH = 1.5;

    private static final double FIRST_REPLICATES = 2;

    /** A shorter chord, in widths, would give more noise than slope. */
    private static final double SHORTEST_CHORD = 1e-3;

    private final Allowance allowance;
    private final Scales scales;
    private long cycle;

    NoisyGradient(Allowance allowance, Scales scales) {
        this.allowance = allowance;
        this.scales = scales;
    }

    @Override
    public boolean estimate(double[] x, double[] gradient) {
        Run run = allowance.run();
        FeasibleSet set = run.feasibleSet();
        cycle++;
        // Half of what is left stays for the line search.
        long replicates = Math.min(
                (long) Math.ceil(FIRST_REPLICATES * StrictMath.pow((double) cycle, 0.75)),
                allowance.left() / (4L * x.length));
        if (replicates < 1) {
            return false;
        }
        double width = FIRST_WIDTH * scales.length() * StrictMath.pow((double) cycle, -0.25);
        Stencil stencil = new Stencil(set, x, width, () -> Stencil.inwardByLp(set, run::findDirection, x));
        for (int j = 0; j < x.length; j++) {
            double[] axis = new double[x.length];
            axis[j] = 1;
            Chord chord = stencil.along(axis);
            gradient[j] = 0;
            if (chord.length() > SHORTEST_CHORD * width) {
                double rise = Rise.between(run, chord.near(), chord.far(), replicates);
                // A chord that failed is like one too short to use: this cycle has no reason to move along its axis.
                if (!Double.isNaN(rise)) {
                    gradient[j] = rise / chord.length() / scales.slope();
                }
            }
        }
        return true;
    }
}
