package dev.inbounds.core.internal.region;

import dev.inbounds.core.internal.algebra.Matrices;
import dev.inbounds.core.internal.geometry.Vectors;
import dev.inbounds.core.internal.random.SeededStream;
import dev.inbounds.core.internal.task.Cancellation;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;

/**
 * Looks for a point inside the set by minimising maxᵢ wᵢqᵢ(z) with Shor's r-algorithm (Shor and Zhurbenko, 1971):
 * subgradient steps in a space that is dilated along each difference of successive subgradients. So kinks, thin sets
 * and bounds that are far too wide cost only more steps. The wᵢ free the rows of their units.
 */
final class SubgradientPhaseOne {
    /** Shor recommends 2 to 4. */
    private static final double DILATION = 3;

    private static final int MOST_DESCENTS = 8;
    private static final int MOST_SAMPLES = 4000;
    private static final int QUICK_SAMPLES = 60;
    private static final double DIFFERENCE_SHARE = 1e-4;

    /** Once inside, a descent goes on while the depth doubles within this many steps: a tip is no place to stop. */
    private static final int PATIENCE_INSIDE = 20;

    private final ReducedSet set;
    private final double[] weights;
    private final Deque<Row> recent = new ArrayDeque<>();
    private List<Row> lastMet = List.of();
    private double[] best;
    private double[] lastPoint = {};
    private double[] lastValues = {};
    private double least = Double.POSITIVE_INFINITY;

    /** Searches from a guess, then from points around it on every scale, since the set need not be convex. */
    SubgradientPhaseOne(ReducedSet set, double[] guess) {
        this.set = set;
        weights = new double[set.rows.size()];
        best = guess;
        Bounds box = set.box();
        RandomGenerator random = new SeededStream(1);
        int descents = Math.max(2, Math.min(MOST_DESCENTS, 200 / Math.max(1, box.size())));
        double[][] centres = {box.anchor(), guess, box.upper, box.lower};
        for (int k = 0; k < MOST_SAMPLES && descents > 0 && least > 0; k++) {
            double[] z =
                    k == 0 ? firstGuess(guess, centres) : box.sample(centres[k % centres.length], share(k), random);
            if (Arrays.stream(set.values(z)).allMatch(Double::isFinite)) {
                scaleRows(z);
                double before = least;
                descend(z);
                lastMet = least < before ? List.copyOf(recent) : lastMet;
                descents--;
            }
        }
    }

    /** Under many rows a descent from outside is costly, so a few samples and Newton steps come first. */
    private double[] firstGuess(double[] guess, double[][] centres) {
        if (!set.hasManyRows() || set.contains(guess)) {
            return guess;
        }
        Bounds box = set.box();
        RandomGenerator random = new SeededStream(2);
        return IntStream.range(0, QUICK_SAMPLES)
                .mapToObj(k -> box.sample(centres[k % centres.length], share(k), random))
                .filter(z -> set.contains(z) && set.containsStrictly(z))
                .findFirst()
                .or(() -> GaussNewtonPhaseOne.from(set, guess))
                .orElse(guess);
    }

    /** Every third sample spans the whole box; the rest close in, down to 10^-15 of it. */
    private static double share(int sample) {
        return sample % 3 == 0 ? 1 : Math.pow(0.1, 1 + sample / 12 % 15);
    }

    Optional<double[]> found() {
        return set.contains(best) ? Optional.of(best) : Optional.empty();
    }

    /** The rows that are jointly violated at the best point, or that are undefined there. */
    List<Row> conflict() {
        double[] values = set.values(best);
        return IntStream.range(0, values.length)
                .filter(i -> !(values[i] * weights[i] < least / 2) || lastMet.contains(set.rows.get(i)))
                .mapToObj(set.rows::get)
                .toList();
    }

    /** Frees each row of its units, once, so that descents can be compared. */
    private void scaleRows(double[] z) {
        double[][] axes = Dense.diagonal(set.box().widths());
        for (int i = 0; i < weights.length && Double.isInfinite(least); i++) {
            Row row = set.rows.get(i);
            double slope = Vectors.norm(set.slopes(row, z, axes, 1e-7));
            double size = (Double.isFinite(slope) ? slope : 0) + Math.abs(set.value(row, z));
            weights[i] = size > 0 ? 1 / size : 1;
        }
    }

    private void descend(double[] from) {
        double[][] axes = Dense.diagonal(set.box().widths());
        recent.clear();
        double[] z = from;
        double value = violation(z);
        double[] slopes = slopes(z, axes, 1e-7);
        double step = Math.max(1e-9, Math.min(0.5, value / Vectors.norm(slopes)));
        int patience = 60 + 10 * axes.length;
        double record = value;
        for (int k = 0, idle = 0; idle < (least < 0 ? PATIENCE_INSIDE : patience) && k < 20 * patience; k++, idle++) {
            Cancellation.check();
            double[] downhill = slopes.clone();
            if (!Vectors.normalise(downhill) || !Double.isFinite(step)) {
                return;
            }
            double[] direction = Matrices.combine(downhill, axes);
            // Walk until the violation rises, and stay there: the slope beyond the valley is what shapes the space.
            int taken = 0;
            boolean falling = true;
            for (int tries = 0; falling && tries < 200; tries++) {
                double[] next = Dense.plus(z, -step, direction);
                double reached = violation(next);
                if (Double.isFinite(reached)) {
                    falling = reached < value;
                    z = next;
                    value = reached;
                    step *= ++taken > 12 ? 2 : taken % 3 == 0 ? 1.1 : 1;
                } else {
                    step /= 2;
                }
            }
            step *= taken == 1 ? 0.9 : 1;
            if (value < (record < 0 ? 2 : 0.999) * record) {
                record = value;
                idle = 0;
            }
            double[] beyond = slopes(z, axes, DIFFERENCE_SHARE * step);
            dilate(axes, Vectors.minus(beyond, slopes), beyond);
            slopes = beyond;
        }
    }

    /** Shortens the axes along the change in slope, and restates the slopes in the new axes. */
    private static void dilate(double[][] axes, double[] change, double[] slopes) {
        if (Vectors.normalise(change)) {
            double[] across = Matrices.combine(change, axes);
            for (int k = 0; k < axes.length; k++) {
                Matrices.addRow(axes[k], (1 / DILATION - 1) * change[k], across, 0, across.length);
            }
            Matrices.addRow(slopes, (1 / DILATION - 1) * Vectors.dot(change, slopes), change, 0, change.length);
        }
    }

    /** The slopes are asked for where a walk ended, so the last values are kept. */
    private double[] values(double[] z) {
        if (lastValues.length == 0 || !Arrays.equals(z, lastPoint)) {
            lastPoint = z;
            lastValues = set.values(z);
        }
        return lastValues;
    }

    private double violation(double[] z) {
        double[] values = values(z);
        double worst = -1;
        for (int i = 0; i < values.length; i++) {
            worst = Math.max(worst, values[i] * weights[i]);
        }
        if (worst < least) {
            least = worst;
            best = z;
        }
        return worst;
    }

    private double[] slopes(double[] z, double[][] axes, double step) {
        double[] values = values(z);
        int worst = 0;
        for (int i = 1; i < values.length; i++) {
            worst = values[i] * weights[i] > values[worst] * weights[worst] ? i : worst;
        }
        if (values.length == 0) {
            return new double[axes.length];
        }
        recent.addLast(set.rows.get(worst));
        if (recent.size() > axes.length + 4) {
            recent.removeFirst();
        }
        double[] slopes = set.slopes(set.rows.get(worst), z, axes, step);
        Vectors.scale(slopes, weights[worst]);
        return slopes;
    }
}
