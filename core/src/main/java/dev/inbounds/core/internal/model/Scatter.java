package dev.inbounds.core.internal.model;

import java.util.function.DoubleUnaryOperator;

/**
 * How observations scatter about the polynomial.
 *
 * @param noise the pooled variance of one observation, on the scale of the loss
 * @param map how that varies from place to place
 * @param missByDistance the variance of the polynomial's miss, by distance from its centre
 * @param missByValue the further variance of its miss on high ground, by its own value there
 */
record Scatter(double noise, NoiseMap map, DoubleUnaryOperator missByDistance, DoubleUnaryOperator missByValue) {}
