package dev.inbounds.core.internal.search.surrogate.polynomial;

import dev.inbounds.core.internal.geometry.Vectors;
import dev.inbounds.core.internal.minimise.SmoothFunction;

/** One polynomial in the model's terms: its mean, or a draw from it. */
final class Polynomial implements SmoothFunction {
    private final Terms terms;
    private final double[] centre;
    private final double[] coefficients;

    Polynomial(Terms terms, double[] centre, double[] coefficients) {
        this.terms = terms;
        this.centre = centre;
        this.coefficients = coefficients;
    }

    @Override
    public double value(double[] x) {
        return Vectors.dot(coefficients, terms.at(x, centre));
    }

    @Override
    public double[] gradient(double[] x) {
        return terms.gradient(coefficients, x, centre);
    }
}
