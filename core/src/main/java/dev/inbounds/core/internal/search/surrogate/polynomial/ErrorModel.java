package dev.inbounds.core.internal.search.surrogate.polynomial;

import java.util.function.DoubleUnaryOperator;

/**
 * How observations scatter about the polynomial.
 *
 * @param noise the pooled variance of one observation, on the scale of the loss
 * @param map how that varies from place to place
 * @param discrepancy the variance of the discrepancy, by distance from its centre
 * @param robustVariance its further variance, by the polynomial's value
 * @param nugget its further variance everywhere
 * @param effects what is seen of it at each point; nothing unless the set is finite
 */
record ErrorModel(
        double noise,
        NoiseMap map,
        DoubleUnaryOperator discrepancy,
        DoubleUnaryOperator robustVariance,
        double nugget,
        PointEffects effects) {}
