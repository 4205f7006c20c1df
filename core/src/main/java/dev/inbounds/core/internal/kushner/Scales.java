package dev.inbounds.core.internal.kushner;

/**
 * What the pilot learns of the objective near the start, in unit coordinates. All three are positive.
 *
 * @param length the distance over which curvature changes the objective by about its noise
 * @param slope the length of the gradient
 * @param curvature the typical second derivative
 */
record Scales(double length, double slope, double curvature) {}
