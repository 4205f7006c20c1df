package dev.inbounds.core.problem;

/** The side of its limit on which a noisy constraint's mean must lie. */
public enum Relation {
    /** The mean may not be above the limit. */
    AT_MOST,
    /** The mean may not be below the limit. */
    AT_LEAST;

    /** 1 or -1: the factor that turns the quantity and its limit into those of an "at most". */
    public double sign() {
        return this == AT_MOST ? 1 : -1;
    }

    /** How far this mean is on the wrong side of the limit; negative if there is room. */
    public double excess(double mean, double limit) {
        return this == AT_MOST ? mean - limit : limit - mean;
    }
}
