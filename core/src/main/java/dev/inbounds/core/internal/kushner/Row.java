package dev.inbounds.core.internal.kushner;

import dev.inbounds.core.internal.geometry.Vectors;

/** One row of a direction LP: offset + &lang;slope, h&rang; &le; u. */
final class Row {
    private final double offset;
    private final double[] slope;

    Row(double offset, double[] slope) {
        this.offset = offset;
        this.slope = slope;
    }

    double offset() {
        return offset;
    }

    double[] slope() {
        return slope;
    }

    double valueAt(double[] h) {
        return offset + Vectors.dot(slope, h);
    }

    /** A level row at zero, such as that of max(0, q) &le; 0 inside its set, bars no direction but would hold u at 0. */
    boolean guides() {
        return isFinite() && (offset != 0 || Vectors.norm(slope) > 0);
    }

    boolean isFinite() {
        return Double.isFinite(offset + Vectors.norm(slope));
    }
}
