package dev.inbounds.core.internal.saddle;

/**
 * How one output varies near a point of the unit box.
 *
 * @param slope the length of its gradient, which is the unit that the method measures it in
 * @param curvature its largest second derivative along an axis, in that unit
 * @param noise the standard deviation of one observation, in that unit
 */
record Scale(double slope, double curvature, double noise) {}
