package dev.inbounds.core.internal.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;

/**
 * How large each coefficient is expected to be, and the polynomial's miss at each point. A variance is a product of
 * factors, each shared by a family of terms and learnt from the data. So the model finds out for itself that a function is
 * quadratic, that it is a sum over its variables, or that one variable has a wall.
 *
 * <p>The quantities are numbered: the terms first, then the misses in the order of the table's sites.
 */
final class Prior {
    /** At first, each further degree is expected to matter from about this distance in the unit box. */
    private static final double REACH = 0.5;

    /** The slope's prior variance, in squares of the data's own slope. Shrinking it would hold the solver still. */
    private static final double SLOPE = 10;

    /** A common curvature that is held too near zero shifts the level at the centre, and with it the interval. */
    private static final double SHARED = 100;

    private final Terms terms;
    private final Walls walls = new Walls();
    private final int missDegree;

    /** The variance of each term's coefficient at a curvature of 1, before any factor; 0 below the second degree. */
    private final double[] shapes;

    private final Factor level = new Factor(Factor.WIDE);
    private final Factor beyondQuadratic = new Factor(Factor.WIDE);
    private final Factor perDegree = new Factor(Factor.FAMILY);
    private final Factor miss = new Factor(Factor.WIDE);
    private final List<Factor> factors = new ArrayList<>(List.of(level, beyondQuadratic, perDegree, miss));
    private int sites;
    private double slope = 1;
    private double curvature = 1;

    Prior(Terms terms) {
        this.terms = terms;
        // Past the fourth power, the miss would cut the data off too sharply for its size to be learnt.
        missDegree = Math.min(4, terms.wholeDegree() + 1);
        shapes = new double[terms.count()];
        Factor mixed = new Factor(Factor.FAMILY);
        Map<Integer, Factor> families = new TreeMap<>();
        Factor[] curvatures = new Factor[terms.dimension()];
        Factor[] roughnesses = new Factor[terms.dimension()];
        Arrays.setAll(curvatures, j -> new Factor(Factor.VARIABLE));
        Arrays.setAll(roughnesses, j -> new Factor(Factor.VARIABLE));
        List<Factor> singles = new ArrayList<>();
        for (int k = 0; k < shapes.length; k++) {
            int degree = terms.degree(k);
            if (degree < 2) {
                continue;
            }
            int[] variables = terms.variables(k);
            int distinct = (int) Arrays.stream(variables).distinct().count();
            int inNorm = degree - variables.length;
            // A power of |d|² alone is what all the variables' own powers share, so it does not thin out as they do.
            shapes[k] = distinct == 0 ? SHARED * shape(degree, degree - 1) : shape(degree, distinct + inNorm);
            joinShared(k, degree);
            boolean isMixed = distinct > 1;
            mixed.join(k, isMixed ? 1 : 0);
            families.computeIfAbsent(3 * degree + (isMixed ? 1 : inNorm > 0 ? 2 : 0), key -> new Factor(Factor.FAMILY))
                    .join(k, 1);
            for (int j : Arrays.stream(variables).distinct().toArray()) {
                double share =
                        (double) Arrays.stream(variables).filter(v -> v == j).count() / degree;
                curvatures[j].join(k, 2 * share);
                roughnesses[j].join(k, (degree - 2) * share);
            }
            singles.add(Factor.of(k, Factor.SINGLE));
        }
        factors.add(mixed);
        factors.addAll(families.values());
        factors.addAll(List.of(curvatures));
        factors.addAll(List.of(roughnesses));
        factors.addAll(singles);
    }

    /** Each further variable in a term means about n times as many such terms, and their effects add up. */
    private double shape(int degree, int variables) {
        return power(1 / REACH, 2 * (degree - 2)) / power(terms.dimension(), variables - 1);
    }

    private void joinShared(int quantity, int degree) {
        level.join(quantity, 1);
        if (degree > 2) {
            beyondQuadratic.join(quantity, 1);
            perDegree.join(quantity, degree - 3);
        }
    }

    Terms terms() {
        return terms;
    }

    Walls walls() {
        return walls;
    }

    /** Takes in new sites, and centres the factors' own priors on the data's scales. What was learnt stands. */
    void update(int siteCount, Spread spread) {
        slope = Math.sqrt(spread.variance()) / spread.distance();
        if (sites > 0) {
            level.shift(2 * StrictMath.log(curvature * spread.distance() / slope));
        }
        curvature = slope / spread.distance();
        for (; sites < siteCount; sites++) {
            joinShared(shapes.length + sites, missDegree);
            miss.join(shapes.length + sites, 1);
            factors.add(Factor.of(shapes.length + sites, Factor.SINGLE));
        }
    }

    /** The variance of every quantity, given each site's distance from the centre. */
    double[] variances(double[] distances) {
        double[] variances = new double[shapes.length + sites];
        variances[0] = Double.POSITIVE_INFINITY;
        for (int k = 1; k < shapes.length; k++) {
            variances[k] = shapes[k] > 0 ? shapes[k] * curvature * curvature : SLOPE * slope * slope;
        }
        double atOne = untaughtMiss();
        for (int i = 0; i < sites; i++) {
            variances[shapes.length + i] = atOne * power(distances[i], 2 * missDegree);
        }
        factors.forEach(factor -> factor.applyTo(variances));
        return variances;
    }

    void learn(double[] variances, Evidence[] evidence) {
        Factor.learnAll(factors, variances, evidence);
    }

    /**
     * The variance of the miss at a new point, by its distance. What the polynomial leaves out is taken as noise that
     * grows with distance, which makes the model local: far points count for less, by as much as the data say.
     */
    DoubleUnaryOperator typicalMiss() {
        double logarithm = level.logarithm() + miss.logarithm();
        if (missDegree > 2) {
            logarithm += beyondQuadratic.logarithm() + (missDegree - 3) * perDegree.logarithm();
        }
        double atOne = untaughtMiss() * StrictMath.exp(logarithm);
        int exponent = 2 * missDegree;
        return distance -> atOne * power(distance, exponent);
    }

    private double untaughtMiss() {
        return curvature * curvature * shape(missDegree, missDegree);
    }

    private static double power(double base, int exponent) {
        double product = 1;
        for (int k = 0; k < exponent; k++) {
            product *= base;
        }
        return product;
    }
}
