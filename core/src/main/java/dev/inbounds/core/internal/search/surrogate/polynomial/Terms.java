package dev.inbounds.core.internal.search.surrogate.polynomial;

import static dev.inbounds.core.internal.search.parameters.Parameter.HIGHEST_DEGREE;
import static dev.inbounds.core.internal.search.parameters.Parameter.HIGHEST_RADIAL_DEGREE;
import static dev.inbounds.core.internal.search.parameters.Parameter.MOST_VARIABLES_WITH_PRODUCTS;

import dev.inbounds.core.internal.search.observations.Site;
import dev.inbounds.core.internal.search.parameters.Parameters;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The monomials of the model, in the step d from its centre: all of them up to a degree that falls with the number of
 * variables, and higher powers of each variable alone.
 *
 * <p>Where mixed cubics are too many to list, d<sub>j</sub>|d|² stands in for them. It is the part of a cubic that biases a
 * fitted slope; the rest averages out over points that surround the centre.
 */
final class Terms {

    private final int dimension;
    private final int wholeDegree;
    private final int radialDegree;

    /** Each term's factors, in rising order. The factor {@code dimension} is |d|². */
    private final List<int[]> factors = new ArrayList<>();

    /** Each term is an earlier one times its last factor. */
    private final int[] parents;

    private final int[] lastFactors;

    Terms(int dimension, Parameters parameters) {
        this.dimension = dimension;
        boolean hasProducts = dimension <= parameters.count(MOST_VARIABLES_WITH_PRODUCTS);
        int highestDegree = parameters.count(HIGHEST_DEGREE);
        radialDegree = parameters.count(HIGHEST_RADIAL_DEGREE);
        wholeDegree = hasProducts ? Math.min(highestDegree, affordableDegree(dimension)) : 1;
        int powerDegree = hasProducts ? highestDegree : Math.max(2, highestDegree - 2);
        List<Integer> parentList = new ArrayList<>(List.of(0));
        factors.add(new int[0]);
        for (int parent = 0; parent < factors.size(); parent++) {
            int[] base = factors.get(parent);
            for (int next = base.length == 0 ? 0 : base[base.length - 1]; next <= dimension; next++) {
                int[] term = Arrays.copyOf(base, base.length + 1);
                term[base.length] = next;
                boolean wanted = next == dimension
                        ? isRadialTerm(base)
                        : term.length <= (term[0] == next ? powerDegree : wholeDegree);
                if (wanted) {
                    factors.add(term);
                    parentList.add(parent);
                }
            }
        }
        parents = parentList.stream().mapToInt(Integer::intValue).toArray();
        lastFactors = factors.stream()
                .mapToInt(term -> term.length == 0 ? 0 : term[term.length - 1])
                .toArray();
    }

    /** The highest degree that keeps to about 150 terms, but at least 2. */
    private static int affordableDegree(int dimension) {
        int[] degrees = {6, 6, 6, 5, 4, 4, 3, 3, 3};
        return dimension < degrees.length ? degrees[dimension] : 2;
    }

    /** Powers of |d|² let the variables share what is learnt of curvature. */
    private boolean isRadialTerm(int[] base) {
        boolean isPowerOfNorm = base.length == 0 || base[0] == dimension;
        return isPowerOfNorm
                ? dimension > 1 && base.length < radialDegree / 2
                : base.length == 1 && wholeDegree < 3 && radialDegree >= 3;
    }

    int dimension() {
        return dimension;
    }

    int count() {
        return parents.length;
    }

    /** The highest degree at which no monomial is missing. */
    int wholeDegree() {
        return wholeDegree;
    }

    int degree(int term) {
        return Arrays.stream(factors.get(term)).map(j -> j == dimension ? 2 : 1).sum();
    }

    /** The term's variables, each as often as its power, leaving out |d|². */
    int[] variables(int term) {
        return Arrays.stream(factors.get(term)).filter(j -> j < dimension).toArray();
    }

    /** The value of each term at x, about this centre. */
    double[] at(double[] x, double[] centre) {
        return values(steps(x, centre));
    }

    /** The terms that a site's mean is a sum of. */
    double[] at(Site site, double[] centre) {
        return site.average(x -> at(x, centre));
    }

    /** The gradient of the polynomial with these coefficients, by one backward sweep. */
    double[] gradient(double[] coefficients, double[] x, double[] centre) {
        double[] steps = steps(x, centre);
        double[] values = values(steps);
        double[] pulls = coefficients.clone();
        double[] slopes = new double[dimension + 1];
        for (int k = parents.length - 1; k > 0; k--) {
            slopes[lastFactors[k]] += pulls[k] * values[parents[k]];
            pulls[parents[k]] += pulls[k] * steps[lastFactors[k]];
        }
        double[] gradient = new double[dimension];
        for (int j = 0; j < dimension; j++) {
            gradient[j] = slopes[j] + 2 * steps[j] * slopes[dimension];
        }
        return gradient;
    }

    private double[] steps(double[] x, double[] centre) {
        double[] steps = new double[dimension + 1];
        for (int j = 0; j < dimension; j++) {
            steps[j] = x[j] - centre[j];
            steps[dimension] += steps[j] * steps[j];
        }
        return steps;
    }

    private double[] values(double[] steps) {
        double[] values = new double[parents.length];
        values[0] = 1;
        for (int k = 1; k < values.length; k++) {
            values[k] = values[parents[k]] * steps[lastFactors[k]];
        }
        return values;
    }
}
