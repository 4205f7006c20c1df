package dev.inbounds.core.internal.kushner;

/**
 * The gains a<sub>k</sub> = a / (k + A)<sup>&alpha;</sup> and widths c<sub>k</sub> = c / k<sup>&gamma;</sup> of (19),
 * with one step counter k = 1, 2, ... across cycles.
 *
 * @param a the gain's numerator, in squared unit lengths per unit of the objective
 * @param stability A, which keeps the first gains from being much larger than the rest
 * @param alpha how fast the gain falls
 * @param c the first width, in unit lengths
 * @param gamma how fast the width falls
 * @param cycleSum B<sub>1</sub> of (18): a cycle ends when its gains add up to this
 */
public record Gains(double a, double stability, double alpha, double c, double gamma, double cycleSum) {
    double gain(long step) {
        return a / StrictMath.pow((double) step + stability, alpha);
    }

    double width(long step) {
        return c / StrictMath.pow((double) step, gamma);
    }
}
