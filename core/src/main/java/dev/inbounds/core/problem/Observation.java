package dev.inbounds.core.problem;

import java.util.Arrays;

/** An experiment that was already made, in the user's units and sign. Immutable. */
public final class Observation {
    private final double[] x;
    private final Outcome outcome;

    /**
     * Records that {@code value} was observed at {@code x}, in the order of the problem's variables.
     *
     * @throws BadInputException if a number is not finite
     */
    public Observation(double[] x, double value) {
        this(x, Outcome.of(value));
        if (!Double.isFinite(value)) {
            throw notFinite(value);
        }
    }

    /**
     * Records an outcome, which may be a failure.
     *
     * @throws BadInputException if a setting is not finite
     */
    public Observation(double[] x, Outcome outcome) {
        this.x = x.clone();
        this.outcome = outcome;
        for (double setting : this.x) {
            if (!Double.isFinite(setting)) {
                throw notFinite(outcome.value());
            }
        }
    }

    private BadInputException notFinite(double value) {
        return new BadInputException("An earlier observation is " + value + " at " + Arrays.toString(x)
                + ". Every number must be finite: correct it, or leave it out.");
    }

    /** A new array with the settings. */
    public double[] x() {
        return x.clone();
    }

    /** What was observed. */
    public Outcome outcome() {
        return outcome;
    }
}
