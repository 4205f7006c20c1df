package dev.inbounds.core.internal.kushner;

/**
 * Walks along the gains. Two powers a step would cost half as much again as a cheap observation, so the gains are held
 * while k grows by a 64th. They stay within 2% of the formula, which leaves the sums of (17) finite or infinite as before.
 */
final class GainSequence {
    private static final int HOLD_SHARE = 64;

    /** With the default gains, a stride then moves Z a fifth as far as the first step did, at most. */
    private static final int STEPS_PER_STRIDE = 128;

    private final Gains gains;
    private long step;
    private long nextChange = 1;
    private double gain;
    private double width;

    GainSequence(Gains gains) {
        this.gains = gains;
        advance(1);
    }

    double gain() {
        return gain;
    }

    double width() {
        return width;
    }

    /**
     * How many steps may be taken as one, on the mean of their observations. Small steps hardly move Z, so this loses
     * nothing, and the gate then checks one point for several observations.
     */
    long stride() {
        return Math.min(KieferWolfowitzSearch.LONGEST_STRIDE, 1 + step / STEPS_PER_STRIDE);
    }

    void advance(long steps) {
        step += steps;
        if (step >= nextChange) {
            gain = gains.gain(step);
            width = gains.width(step);
            nextChange = step + 1 + step / HOLD_SHARE;
        }
    }
}
