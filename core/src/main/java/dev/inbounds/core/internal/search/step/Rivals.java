package dev.inbounds.core.internal.search.step;

import java.util.List;

/**
 * The points of a finite set that may be better than the iterate.
 *
 * @param points the best other point of each posterior draw, so that a likely one is there often
 * @param expectedImprovement the mean of their gains over the iterate, on the link's scale
 */
public record Rivals(List<double[]> points, double expectedImprovement) {}
