package dev.inbounds.core.internal.search.step;

import static dev.inbounds.core.internal.search.parameters.Parameter.FIRST_RADIUS;
import static dev.inbounds.core.internal.search.parameters.Parameter.RADIUS_GROWTH;
import static dev.inbounds.core.internal.search.parameters.Parameter.RADIUS_SHRINK;
import static dev.inbounds.core.internal.search.parameters.Parameter.RETREAT_SHRINK;

import dev.inbounds.core.internal.search.domain.Domain;
import dev.inbounds.core.internal.search.observations.Site;
import dev.inbounds.core.internal.search.parameters.Parameters;
import java.util.Arrays;
import java.util.List;

/**
 * Δ, the root mean square distance of the last batch from the iterate. The next candidates are drawn at about Δ, and the
 * trust region is a multiple of it. So it is set by where observations teach most, and not by a ratio test.
 */
public final class SamplingRadius {
    private final Domain domain;
    private final Parameters parameters;
    private double value;
    private List<double[]> lastBatch = List.of();
    private double[] lastRetreat = {};

    public SamplingRadius(Domain domain, Parameters parameters) {
        this.domain = domain;
        this.parameters = parameters;
        value = parameters.get(FIRST_RADIUS);
    }

    public double value() {
        return value;
    }

    /** The distinct points of the last batch, unless Δ has since collapsed. */
    public List<double[]> lastBatch() {
        return lastBatch;
    }

    void resume(SamplingRadius other) {
        value = other.value;
        lastBatch = other.lastBatch;
        lastRetreat = other.lastRetreat;
    }

    /** Takes in a batch about {@code x}. Its points from {@code firstChosen} on were chosen for what they teach. */
    public void follow(double[] x, List<double[]> batch, int firstChosen) {
        batch.stream()
                .skip(firstChosen)
                .mapToDouble(point -> domain.distance(point, x))
                .filter(distance -> distance > 0)
                .map(distance -> distance * distance)
                .average()
                .ifPresent(square -> value = Math.max(
                        parameters.get(RADIUS_SHRINK) * value,
                        Math.min(parameters.get(RADIUS_GROWTH) * value, Math.sqrt(square))));
        lastBatch = batch.stream().distinct().toList();
    }

    /** Doubles Δ, or takes it out to the farthest site, up to half the box's diagonal. */
    public void widen(double[] centre, List<Site> sites) {
        double farthest = sites.stream()
                .mapToDouble(site -> domain.distance(site.x(), centre))
                .max()
                .orElseThrow();
        value = Math.min(Math.sqrt(centre.length) / 2, Math.max(farthest, 2 * value));
    }

    /** Starts afresh, about another point. */
    void reset() {
        value = parameters.get(FIRST_RADIUS);
        lastBatch = List.of();
    }

    /** A second retreat in a row to one site shrinks Δ: the batches are stepping over a narrow dip. */
    void noteRetreat(double[] site) {
        if (Arrays.equals(site, lastRetreat)) {
            value *= parameters.get(RETREAT_SHRINK);
            lastBatch = List.of();
        }
        lastRetreat = site;
    }
}
