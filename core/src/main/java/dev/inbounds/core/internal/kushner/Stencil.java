package dev.inbounds.core.internal.kushner;

import dev.inbounds.core.internal.geometry.Rays;
import dev.inbounds.core.internal.geometry.Vectors;
import dev.inbounds.core.solver.FeasibleSet;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;

/** Feasible chords near a point. At a corner, no chord through the point itself may be, so the stencil moves inward. */
public final class Stencil {
    /** Shifts to try, in widths. The bias of a difference grows with the shift, so the least that works is taken. */
    private static final double[] SHIFTS = {0.25, 0.5, 1, 2, 4, 8};

    private final FeasibleSet set;
    private final double[] x;
    private final double width;
    private final Supplier<double[]> inward;
    private final List<double[]> centres = new ArrayList<>();

    /** The unit vector {@code inward} is asked for only if it is needed. */
    public Stencil(FeasibleSet set, double[] x, double width, Supplier<double[]> inward) {
        this.set = set;
        this.x = x;
        this.width = width;
        this.inward = inward;
    }

    /** The direction that LP (3) gives with no objective: away from all near constraints at once. Zero if none is. */
    public static double[] inwardByLp(FeasibleSet set, DirectionOracle oracle, double[] x) {
        double[] h = new double[x.length];
        boolean found = new Linearisation(set, oracle, x).overAll(List.of(), h).isPresent();
        return found && Vectors.normalise(h) ? h : new double[x.length];
    }

    /** The chord along {@code axis} nearest to the point that is at least a width long, or else the longest. */
    public Chord along(double[] axis) {
        Chord best = Chord.through(set, x, axis, width);
        for (int k = 0; best.length() < width && k < shiftedCentres().size(); k++) {
            Chord shifted = Chord.through(set, centres.get(k), axis, width);
            best = shifted.length() > best.length() ? shifted : best;
        }
        return best;
    }

    private List<double[]> shiftedCentres() {
        if (centres.isEmpty()) {
            double[] h = inward.get();
            // Past the middle of a thin set, chords get shorter again.
            double middle = Rays.firstExit(set, x, h, 2 * SHIFTS[SHIFTS.length - 1] * width) / 2;
            for (double shift : SHIFTS) {
                double[] centre = Vectors.along(x, Math.min(middle, shift * width), h);
                centres.add(set.contains(centre) ? centre : x);
            }
        }
        return centres;
    }
}
