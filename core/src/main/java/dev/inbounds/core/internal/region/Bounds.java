package dev.inbounds.core.internal.region;

import dev.inbounds.core.problem.Variable;
import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;

/** A range for each coordinate. */
final class Bounds {
    final double[] lower;
    final double[] upper;

    Bounds(double[] lower, double[] upper) {
        this.lower = lower;
        this.upper = upper;
    }

    static Bounds of(List<Variable> variables) {
        return new Bounds(
                variables.stream().mapToDouble(Variable::lower).toArray(),
                variables.stream().mapToDouble(Variable::upper).toArray());
    }

    Bounds copy() {
        return new Bounds(lower.clone(), upper.clone());
    }

    int size() {
        return lower.length;
    }

    double width(int j) {
        return upper[j] - lower[j];
    }

    double[] widths() {
        return IntStream.range(0, size()).mapToDouble(this::width).toArray();
    }

    void fix(int j, double value) {
        lower[j] = value;
        upper[j] = value;
    }

    /** The point nearest to zero, where doubles are densest. */
    double[] anchor() {
        return clip(new double[size()]);
    }

    /** The nearest point within the bounds: the same array if it is there already. */
    double[] clip(double[] x) {
        double[] clipped = x;
        for (int j = 0; j < x.length; j++) {
            if (x[j] < lower[j] || x[j] > upper[j]) {
                clipped = clipped == x ? x.clone() : clipped;
                clipped[j] = x[j] < lower[j] ? lower[j] : upper[j];
            }
        }
        return clipped;
    }

    /** A random point that lies this share of the way from {@code centre} to a uniform one. */
    double[] sample(double[] centre, double share, RandomGenerator random) {
        double[] x = new double[size()];
        for (int j = 0; j < x.length; j++) {
            x[j] = centre[j] + share * (lower[j] + random.nextDouble() * width(j) - centre[j]);
        }
        return clip(x);
    }
}
