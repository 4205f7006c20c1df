package dev.inbounds.core.internal.kushner;

/**
 * Walks along the gains. Two powers a step would cost half as much again as a cheap observation, so the gains are held
 * while k grows by a 64th. They stay within 2% of the formula, which leaves the sums of (17) finite or infinite as before.
 */
final class GainSequence {
    private static final int HOLD_SHARE = 64;

    private final Gains gains;
    private long step;
    private long nextChange = 1;
    private double gain;
    private double width;

    GainSequence(Gains gains) {
        this.gains = gains;
        advance();
    }

    double gain() {
        return gain;
    }

    double width() {
        return width;
    }

    void advance() {
        if (++step == nextChange) {
            gain = gains.gain(step);
            width = gains.width(step);
            nextChange = step + 1 + step / HOLD_SHARE;
        }
    }
}
