package dev.inbounds.core.problem;

import java.util.Arrays;

/** An experiment that was already made, in the user's units and sign. Immutable. */
public final class Observation {
    private final double[] x;
    private final double value;

    /**
     * Records that {@code value} was observed at {@code x}, in the order of the problem's variables.
     *
     * @throws BadInputException if a number is not finite
     */
    public Observation(double[] x, double value) {
        this.x = x.clone();
        this.value = value;
        if (!Double.isFinite(value) || !Arrays.stream(this.x).allMatch(Double::isFinite)) {
            throw new BadInputException("An earlier observation is " + value + " at " + Arrays.toString(x)
                    + ". Every number must be finite: correct it, or leave it out.");
        }
    }

    /** A new array with the settings. */
    public double[] x() {
        return x.clone();
    }

    /** What was observed. */
    public double value() {
        return value;
    }
}
