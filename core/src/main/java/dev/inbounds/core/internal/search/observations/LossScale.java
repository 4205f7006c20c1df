package dev.inbounds.core.internal.search.observations;

import dev.inbounds.core.problem.BadInputException;
import dev.inbounds.core.solver.Estimate;

/** Keeps losses where their fourth powers, which the fit forms, neither overflow nor vanish. */
final class LossScale {
    /** A first loss within this many doublings of 1 leaves the unit at 1, so that 0/1 outcomes stay as they are. */
    private static final int ORDINARY = 64;

    /** In units. The size of a loss above this no longer matters. */
    private static final double LARGEST = 1e45;

    private double unit = 1;
    private boolean isSet;

    /** The loss in units. The first that is not zero sets the unit, to a power of two, which loses no digit. */
    double apply(double loss) {
        if (!isSet && loss != 0) {
            int exponent = Math.getExponent(loss);
            unit = Math.abs(exponent) > ORDINARY ? Math.scalb(1.0, exponent) : 1;
            isSet = true;
        }
        if (loss / unit < -LARGEST) {
            throw new BadInputException("The objective improves by more than 25 orders of magnitude, to a size of "
                    + Math.abs(loss) + ". Optimise its logarithm instead.");
        }
        return Math.min(LARGEST, loss / unit);
    }

    double unit() {
        return unit;
    }

    Estimate undo(Estimate inUnits) {
        return new Estimate(unit * inUnits.value(), unit * inUnits.lower(), unit * inUnits.upper());
    }
}
