package dev.inbounds.core.internal.minimise;

import dev.inbounds.core.internal.algebra.Cholesky;
import dev.inbounds.core.internal.geometry.Kinks;
import dev.inbounds.core.internal.geometry.Vectors;
import dev.inbounds.core.internal.task.Cancellation;
import dev.inbounds.core.solver.FeasibleSet;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One convex quadratic step from a centre, within a box and the constraints' tangents there. A tangent is taken only when
 * the step breaks its constraint. A constraint with kinks gets as many further tangents as it takes: cutting planes.
 */
final class QuadraticProgram {
    /** Tangents lie this far inside, so that a converged step is feasible as evaluated and not just to rounding. */
    private static final double MARGIN = 1e-12;

    private static final double TOLERANCE = MARGIN / 10;
    private static final int CUTS_PER_VARIABLE = 10;

    private final FeasibleSet set;
    private final Box box;
    private final double[] centre;
    private final @Nullable Cholesky metric;
    private final LeastDistance nearest;
    private final List<Tangent> tangents = new ArrayList<>();
    private final double[][] slopesAtCentre;
    private final boolean[] kinked;
    private double[] step;

    /** Minimises {@code gradient}·d + |Ud|²/2 over steps d, where U is the metric's factor, or 1 if there is none. */
    QuadraticProgram(FeasibleSet set, Box box, double[] centre, double[] gradient, @Nullable Cholesky metric) {
        this.set = set;
        this.box = box;
        this.centre = centre;
        this.metric = metric;
        double[] target = whiten(gradient);
        Vectors.scale(target, -1);
        nearest = new LeastDistance(target);
        slopesAtCentre = new double[set.constraintCount()][];
        kinked = new boolean[set.constraintCount()];
        step = currentStep();
    }

    /** The end of the step, in the box. A curved constraint may still be broken there, by a second-order amount. */
    double[] solve() {
        int updatesLeft = 10 * (CUTS_PER_VARIABLE * centre.length + set.constraintCount());
        do {
            Cancellation.check();
            for (int worst = mostBroken(); worst != Integer.MIN_VALUE; worst = mostBroken()) {
                if (updatesLeft-- == 0 || !nearest.enforce(worst, whiten(normal(worst)), excess(worst))) {
                    return end();
                }
                step = currentStep();
            }
        } while (addTangents());
        return end();
    }

    /** The multipliers at the end: one for each constraint, then one for each coordinate, negative at a lower face. */
    double[] multipliers() {
        double[] multipliers = new double[set.constraintCount() + centre.length];
        for (int k = 0; k < nearest.activeCount(); k++) {
            int label = nearest.label(k);
            if (label >= 0) {
                multipliers[tangents.get(label).constraint] += nearest.multiplier(k);
            } else {
                multipliers[set.constraintCount() + ~label / 2] += faceSign(label) * nearest.multiplier(k);
            }
        }
        return multipliers;
    }

    /** The normals of the tangents and faces that stop the step. */
    List<double[]> activeNormals() {
        List<double[]> normals = new ArrayList<>();
        for (int k = 0; k < nearest.activeCount(); k++) {
            normals.add(normal(nearest.label(k)));
        }
        return normals;
    }

    /** The constraints that the step broke at some stage. */
    int[] brokenConstraints() {
        return tangents.stream()
                .mapToInt(tangent -> tangent.constraint)
                .distinct()
                .toArray();
    }

    private boolean addTangents() {
        double[] end = end();
        int before = tangents.size();
        for (int i = 0; i < kinked.length; i++) {
            double value = set.value(i, end);
            if (value <= 0) {
                continue;
            }
            double[] atCentre = slopesAtCentre[i];
            if (atCentre == null) {
                slopesAtCentre[i] = slope(i, centre);
                add(i, set.value(i, centre), slopesAtCentre[i]);
            } else if (tangents.size() < CUTS_PER_VARIABLE * centre.length + kinked.length && value > MARGIN) {
                double[] slope = slope(i, end);
                kinked[i] = kinked[i] || Kinks.between(atCentre, slope(i, Vectors.between(centre, 0.5, end)), slope);
                if (kinked[i]) {
                    // The tangent to a concave piece must not cut off a centre that is feasible.
                    add(i, Math.min(value - Vectors.dot(slope, step), Math.max(0, set.value(i, centre))), slope);
                }
            }
        }
        return tangents.size() > before;
    }

    private void add(int constraint, double valueAtCentre, double[] slope) {
        double length = Vectors.norm(slope);
        if (length > 0 && Double.isFinite(length + valueAtCentre)) {
            tangents.add(new Tangent(constraint, valueAtCentre + MARGIN * length, slope, length));
        }
    }

    /** Tangents are labelled by their place; the faces of coordinate j by ~2j and ~(2j + 1). */
    private int mostBroken() {
        int worst = Integer.MIN_VALUE;
        double farthest = TOLERANCE;
        int faces = 2 * centre.length;
        boolean[] active = new boolean[faces + tangents.size()];
        for (int k = 0; k < nearest.activeCount(); k++) {
            active[faces + nearest.label(k)] = true;
        }
        for (int label = -faces; label < tangents.size(); label++) {
            double distance = active[faces + label] ? 0 : excess(label) / (label < 0 ? 1 : tangents.get(label).length);
            if (distance > farthest) {
                farthest = distance;
                worst = label;
            }
        }
        return worst;
    }

    private double excess(int label) {
        if (label >= 0) {
            return tangents.get(label).offset + Vectors.interleavedDot(tangents.get(label).slope, step);
        }
        int j = ~label / 2;
        return faceSign(label) > 0 ? centre[j] + step[j] - box.upper(j) : box.lower(j) - centre[j] - step[j];
    }

    private double[] normal(int label) {
        if (label >= 0) {
            return tangents.get(label).slope;
        }
        double[] normal = new double[centre.length];
        normal[~label / 2] = faceSign(label);
        return normal;
    }

    private static int faceSign(int label) {
        return ~label % 2 == 0 ? -1 : 1;
    }

    private double[] slope(int constraint, double[] x) {
        Cancellation.check();
        double[] slope = new double[x.length];
        set.gradient(constraint, x, slope);
        return slope;
    }

    private double[] whiten(double[] vector) {
        return metric == null ? vector.clone() : metric.whiten(vector);
    }

    private double[] currentStep() {
        return metric == null ? nearest.point() : metric.colour(nearest.point());
    }

    private double[] end() {
        return box.clip(Vectors.along(centre, 1, step));
    }

    private static final class Tangent {
        final int constraint;
        final double offset;
        final double[] slope;
        final double length;

        Tangent(int constraint, double offset, double[] slope, double length) {
            this.constraint = constraint;
            this.offset = offset;
            this.slope = slope;
            this.length = length;
        }
    }
}
