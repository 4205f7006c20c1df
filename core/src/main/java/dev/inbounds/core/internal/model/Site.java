package dev.inbounds.core.internal.model;

import dev.inbounds.core.internal.statistics.Moments;

/** One distinct point, and what was observed there. */
public final class Site {
    private final double[] x;
    private final Moments losses = new Moments();

    Site(double[] x) {
        this.x = x.clone();
    }

    /** The point; not a copy. */
    public double[] x() {
        return x;
    }

    /** The observations. */
    public Moments losses() {
        return losses;
    }

    double count() {
        return (double) losses.count();
    }
}
