package dev.inbounds.core.internal.kushner;

import dev.inbounds.core.solver.InfeasiblePointException;
import dev.inbounds.core.solver.Run;
import java.util.function.LongSupplier;

/** The truncated Kiefer-Wolfowitz search of section 3, (19) and (20). It allocates nothing. */
public final class KieferWolfowitzSearch implements LineSearch {
    /** From the 896th step of a run on, each point gets this many observations. */
    public static final int LONGEST_STRIDE = 8;

    /** At this r, a step of Case B costs as much as 16 of Case A. */
    static final double FIRST_LARGEST_RATIO = 4;

    private final LongSupplier observationsLeft;
    private final DifferenceQuotient slope;
    private final GainSequence gains;
    private final double cycleSum;
    private long cycles;

    /** A search for one run, whose step counter carries on from cycle to cycle. */
    public KieferWolfowitzSearch(Run run, LongSupplier observationsLeft, Gains gains) {
        this.observationsLeft = observationsLeft;
        this.slope = new DifferenceQuotient(run);
        this.gains = new GainSequence(gains);
        this.cycleSum = gains.cycleSum();
    }

    /** The width c of the next step. */
    double width() {
        return gains.width();
    }

    @Override
    public double search(double[] x, double[] h, double length) {
        slope.aim(x, h, length);
        return descend();
    }

    /** Searches [0, length] with the slope across a parallel chord, which stands in for the segment in Case B. */
    double searchBeside(Chord chord, double length) {
        slope.aimBeside(chord, length);
        return descend();
    }

    private double descend() {
        // Departure: where the set is too thin even for a parallel chord, r has no limit, so a cycle with r over a cap
        // is skipped. Staying put meets (5); the cap grows without limit, so (6) still holds for each λ in the end.
        double largestRatio = FIRST_LARGEST_RATIO + StrictMath.log((double) ++cycles) / 2;
        double z = 0;
        double observed = 0;
        double sum = 0;
        while (sum < cycleSum) {
            double r = slope.ratio(gains.width());
            long affordable = r > largestRatio ? 0 : observationsLeft.getAsLong() / (long) (2 * r * r);
            long steps = Math.min(gains.stride(), affordable);
            if (steps < 1) {
                break;
            }
            double gain = (double) steps * gains.gain();
            try {
                double quotient = slope.at(z, gains.width(), steps);
                if (Double.isNaN(quotient)) {
                    // Departure: the paper's observations never fail. The cycle ends at the last Z that gave a slope.
                    return slope.clip(observed);
                }
                observed = z;
                // (19). Z may leave the segment; only the last one is clipped.
                z -= gain * quotient;
            } catch (InfeasiblePointException e) {
                slope.stopShortOfRefusedPoint();
                continue;
            }
            sum += gain;
            gains.advance(steps);
        }
        return slope.clip(z);
    }
}
