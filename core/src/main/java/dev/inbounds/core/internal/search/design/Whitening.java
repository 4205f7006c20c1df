package dev.inbounds.core.internal.search.design;

import dev.inbounds.core.internal.search.surrogate.PointEffect;
import dev.inbounds.core.internal.search.surrogate.Posterior;
import java.nio.DoubleBuffer;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * A posterior's whitened features, with one more for the {@link PointEffect} of each point that is compared on a finite set.
 * Only replicates there teach that, so the design weighs them against points that teach the polynomial.
 */
final class Whitening {
    private final Posterior posterior;
    private final Map<DoubleBuffer, Integer> places = new HashMap<>();

    Whitening(Posterior posterior, double[] iterate, List<double[]> rivals, boolean withEffects) {
        this.posterior = posterior;
        if (withEffects) {
            places.put(DoubleBuffer.wrap(iterate), 0);
            rivals.forEach(x -> places.putIfAbsent(DoubleBuffer.wrap(x), places.size()));
        }
    }

    boolean hasOwnEffect(double[] x) {
        return places.containsKey(DoubleBuffer.wrap(x));
    }

    double[] features(double[] x) {
        double[] smooth = posterior.features(x);
        double[] features = Arrays.copyOf(smooth, smooth.length + places.size());
        Integer place = places.get(DoubleBuffer.wrap(x));
        if (place != null) {
            PointEffect effect = posterior.effectAt(x);
            for (int k = 0; k < smooth.length; k++) {
                features[k] *= 1 - effect.share();
            }
            features[smooth.length + place] = Math.sqrt(effect.variance());
        }
        return features;
    }

    /** Those of each point, as the columns of a matrix. */
    double[][] features(List<double[]> points) {
        double[][] smooth = posterior.features(points);
        double[][] features = Arrays.copyOf(smooth, smooth.length + places.size());
        for (int k = smooth.length; k < features.length; k++) {
            features[k] = new double[points.size()];
        }
        for (int c = 0; c < points.size(); c++) {
            if (hasOwnEffect(points.get(c))) {
                double[] column = features(points.get(c));
                for (int k = 0; k < column.length; k++) {
                    features[k][c] = column[k];
                }
            }
        }
        return features;
    }
}
