package dev.inbounds.core.internal.kushner;

import dev.inbounds.core.internal.geometry.Vectors;
import dev.inbounds.core.internal.statistics.Moments;
import dev.inbounds.core.problem.BadInputException;
import dev.inbounds.core.solver.FeasibleSet;
import dev.inbounds.core.solver.Run;
import java.util.Arrays;
import java.util.function.Supplier;

/**
 * Measures the objective's scales from random chords near the start, with replicates at their ends and middles. No one
 * choice of gains suits different problems, and the paper gives none. The pilot counts against the budget.
 */
final class Pilot {
    /** Half a chord, in the unit box: any wider would tell little about the start. */
    private static final double WIDEST = 0.3;

    /** With no noise at all, narrower differences would only add rounding error. */
    private static final double NARROWEST = 1e-4;

    /** Noise sets a length of its own, which is a tiny share of the box when the bounds are generous. */
    private static final double NARROWEST_WITH_NOISE = 1e-10;

    private static final int MOST_PASSES = 3;
    private static final int MOST_CHORDS = 16;
    private static final int MOST_REPLICATES = 8;
    private static final int LEAST_REPLICATES = 2;
    private static final int POINTS_PER_CHORD = 3;

    /** A pass takes about this share of the budget, up to the limits above. */
    private static final int BUDGET_DIVISOR = 25;

    private final Run run;
    private final Moments slopes = new Moments();
    private final Moments curvatures = new Moments();
    private final Moments variances = new Moments();
    private final Moments halfLengths = new Moments();

    private Pilot(Run run) {
        this.run = run;
    }

    /** Starts wide, where curvature shows above the noise, and narrows while it dwarfs the noise. */
    static Scales measure(Allowance allowance, Supplier<double[]> inward) {
        Run run = allowance.run();
        long points = allowance.left() / BUDGET_DIVISOR / POINTS_PER_CHORD;
        int chords = (int) Math.max(2, Math.min(MOST_CHORDS, points / LEAST_REPLICATES));
        int replicates = (int) Math.max(LEAST_REPLICATES, Math.min(MOST_REPLICATES, points / chords));
        Scales scales = new Scales(WIDEST, 1, 1 / WIDEST);
        long cost = (long) POINTS_PER_CHORD * chords * replicates;
        double width = WIDEST;
        for (int pass = 0; pass < MOST_PASSES && allowance.left() >= cost; pass++) {
            Pilot pilot = new Pilot(run);
            Stencil stencil = new Stencil(run.feasibleSet(), run.feasibleSet().start(), width, inward);
            for (int k = 0; k < chords; k++) {
                pilot.observe(stencil.along(pilot.randomAxis()), replicates);
            }
            if (pilot.halfLengths.count() == 0) {
                break;
            }
            scales = pilot.scales();
            if (scales.length() > width / 3) {
                break;
            }
            width = Math.max(2 * scales.length(), width / 4);
        }
        return scales;
    }

    private double[] randomAxis() {
        double[] axis =
                run.random().doubles(run.feasibleSet().dimension(), -1, 1).toArray();
        Vectors.normalise(axis);
        return axis;
    }

    private void observe(Chord chord, int replicates) {
        FeasibleSet set = run.feasibleSet();
        double[] middle = Vectors.between(chord.near(), 0.5, chord.far());
        double half = chord.length() / 2;
        if (half < NARROWEST * NARROWEST || !set.contains(middle)) {
            return;
        }
        double[][] values = run.observeTogether(new double[][] {chord.near(), middle, chord.far()}, replicates);
        if (Arrays.stream(values).anyMatch(atPoint -> Rise.sampleOf(atPoint).count() < LEAST_REPLICATES)) {
            return;
        }
        double near = meanOf(values[0]);
        double centre = meanOf(values[1]);
        double far = meanOf(values[2]);
        slopes.add(square((far - near) / 2));
        curvatures.add(square((far - centre) + (near - centre)));
        halfLengths.add(half * half);
    }

    private double meanOf(double[] values) {
        Moments sample = Rise.sampleOf(values);
        variances.add(sample.squaredDeviations() / (double) (sample.count() - 1));
        return sample.mean();
    }

    /** The noise is left in the differences, so slope and curvature err on the high side, and the gains on the low. */
    private Scales scales() {
        double half = Math.sqrt(halfLengths.mean());
        double rise = Math.sqrt(slopes.mean() * run.feasibleSet().dimension());
        if (rise == 0) {
            // Nothing has varied yet, as with 0/1 outcomes that are all 0: their range is the best guess of a scale.
            rise = Math.max(Math.sqrt(curvatures.mean()), Math.sqrt(variances.mean()));
            rise = rise > 0 ? rise : 1;
        }
        double slope = rise / half;
        // On a plane, the gains are set as if the slope ran out across the box.
        double curvature = Math.max(Math.sqrt(curvatures.mean()) / (half * half), slope);
        double noise = Math.sqrt(variances.mean());
        double length = slopes.mean() == 0 ? half : Math.sqrt(2 * noise / curvature);
        if (!Double.isFinite(curvature + noise)) {
            throw new BadInputException("The objective varies by more than 1e150 near the start, which is too much to"
                    + " compute with. Scale it down, take its logarithm, or narrow the bounds.");
        }
        double narrowest = noise > 0 ? NARROWEST_WITH_NOISE : NARROWEST;
        return new Scales(Math.max(narrowest, Math.min(WIDEST, length)), slope, curvature);
    }

    private static double square(double value) {
        return value * value;
    }
}
