package dev.inbounds.core.internal.search.screen;

import dev.inbounds.core.internal.geometry.Vectors;
import dev.inbounds.core.internal.minimise.SmoothFunction;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * The posterior of a chance that rises along one direction, u = w·x, past a threshold t:
 *
 * <pre>p(u) = p̄ (f + (1 − f) h(u − t) / h̄),</pre>
 *
 * where h is a hinge, a step or a squared hinge, bars are means over the observations, and f is the share of the events that
 * happen anywhere. Given their number, the events' likelihood is Π p(uᵢ) / p̄, which is 1 for a constant chance. The prior is
 * uniform over a grid of t.
 */
final class Ramps {
    private static final int THRESHOLDS = 100;
    private static final double[] FLOORS = {0, 0.1, 0.3, 0.6};
    private static final double[] FLOOR_PRIORS = {0.7, 0.15, 0.1, 0.05};
    /**
     * The search follows the posterior raised to this power. Under the posterior itself, the few low thresholds that no budget
     * rules out keep the answer about twice as far from the true one.
     */
    private static final double SHARPENING = 2;

    private final double[] direction;
    private final double least;
    private final double step;
    private final List<Ramp> ramps = new ArrayList<>();
    private final double logBayesFactor;

    /**
     * Fits the chance.
     *
     * @param counts the number of observations at each of the {@code points}
     * @param weight how much of an independent event each of the {@code events} is
     */
    Ramps(double[] direction, double[][] points, double[] counts, double[][] events, double weight) {
        this.direction = direction;
        double[] along = Arrays.stream(points).mapToDouble(this::along).toArray();
        double[] hits = Arrays.stream(events).mapToDouble(this::along).toArray();
        least = Arrays.stream(along).min().orElseThrow();
        step = (Arrays.stream(along).max().orElseThrow() - least) / THRESHOLDS;
        double total = Arrays.stream(counts).sum();
        for (Shape shape : step > 0 ? Shape.values() : new Shape[0]) {
            for (int k = 0; k < THRESHOLDS; k++) {
                double threshold = least + k * step;
                double sum = 0;
                for (int i = 0; i < along.length; i++) {
                    sum += counts[i] * shape.at((along[i] - threshold) / step);
                }
                for (int f = 0; f < FLOORS.length && sum > 0; f++) {
                    double logWeight = StrictMath.log(shape.prior * FLOOR_PRIORS[f] / THRESHOLDS);
                    for (double hit : hits) {
                        logWeight += weight
                                * StrictMath.log(
                                        FLOORS[f] + (1 - FLOORS[f]) * shape.at((hit - threshold) / step) * total / sum);
                    }
                    ramps.add(new Ramp(
                            shape,
                            threshold,
                            FLOORS[f] * hits.length / total,
                            (1 - FLOORS[f]) * hits.length / sum,
                            logWeight));
                }
            }
        }
        double most = ramps.stream().mapToDouble(Ramp::logWeight).max().orElse(0);
        logBayesFactor = most
                + StrictMath.log(ramps.stream()
                        .mapToDouble(one -> StrictMath.exp(one.logWeight() - most))
                        .sum());
    }

    /** Against a constant chance. */
    double logBayesFactor() {
        return logBayesFactor;
    }

    double along(double[] x) {
        return Vectors.dot(direction, x);
    }

    /** The posterior mean of p(u) to this power. */
    double moment(double u, int power) {
        return moment(u, power, weights(1));
    }

    private double moment(double u, int power, double[] weights) {
        double sum = 0;
        for (int k = 0; k < weights.length; k++) {
            Ramp ramp = ramps.get(k);
            double chance =
                    Math.min(1, ramp.floor() + ramp.height() * ramp.shape().at((u - ramp.threshold()) / step));
            sum += weights[k] * (power == 1 ? chance : chance * chance);
        }
        return sum;
    }

    /** The posterior, raised to a power. */
    private double[] weights(double power) {
        double[] weights = ramps.stream()
                .mapToDouble(ramp -> StrictMath.exp(power * (ramp.logWeight() - logBayesFactor)))
                .toArray();
        Vectors.scale(weights, 1 / Arrays.stream(weights).sum());
        return weights;
    }

    /** The mean of p under the sharpened posterior, as a quadratic B-spline, which has a gradient. It is level beyond the observations. */
    SmoothFunction chance() {
        double[] knots = new double[THRESHOLDS + 1];
        double[] weights = weights(SHARPENING);
        Arrays.setAll(knots, k -> moment(least + k * step, 1, weights));
        return new SmoothFunction() {
            @Override
            public double value(double[] x) {
                double place = (along(x) - least) / step;
                long k = Math.round(place);
                double s = place - (double) k;
                return knot(k - 1) * (0.5 - s) * (0.5 - s) / 2
                        + knot(k) * (0.75 - s * s)
                        + knot(k + 1) * (0.5 + s) * (0.5 + s) / 2;
            }

            @Override
            public double[] gradient(double[] x) {
                double place = (along(x) - least) / step;
                long k = Math.round(place);
                double s = place - (double) k;
                double[] gradient = direction.clone();
                Vectors.scale(
                        gradient, ((knot(k) - knot(k - 1)) * (0.5 - s) + (knot(k + 1) - knot(k)) * (0.5 + s)) / step);
                return gradient;
            }

            private double knot(long k) {
                return knots[(int) Math.max(0, Math.min(THRESHOLDS, k))];
            }
        };
    }

    /**
     * The point on the line through {@code x} where p is expected to be this much above its value at {@code x}, if there is
     * one near: no further than a quarter of the observations' range.
     */
    Optional<double[]> whereHigherBy(double[] x, double rise) {
        SmoothFunction chance = chance();
        return IntStream.rangeClosed(1, THRESHOLDS / 2)
                .mapToObj(k -> Vectors.along(x, k * step / 2, direction))
                .filter(point -> chance.value(point) >= chance.value(x) + rise)
                .findFirst();
    }

    private record Ramp(Shape shape, double threshold, double floor, double height, double logWeight) {}

    private enum Shape {
        HINGE(0.6),
        STEP(0.2),
        SQUARE(0.2);

        final double prior;

        Shape(double prior) {
            this.prior = prior;
        }

        /** At this many steps past the threshold. */
        double at(double past) {
            double hinge = Math.max(0, past);
            return this == HINGE ? hinge : this == STEP ? Math.min(1, hinge) : hinge * hinge;
        }
    }
}
