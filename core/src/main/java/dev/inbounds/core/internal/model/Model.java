package dev.inbounds.core.internal.model;

import dev.inbounds.core.internal.algebra.Matrices;
import dev.inbounds.core.internal.geometry.Vectors;
import dev.inbounds.core.internal.minimise.SmoothFunction;
import java.util.Arrays;
import java.util.List;
import java.util.random.RandomGenerator;

/** What is believed of the loss near one centre. Its values rise with the loss, on the scale of its link. */
public final class Model {
    private final Terms terms;
    private final double[] centre;
    private final Regression regression;
    private final Link link;
    private final Scatter scatter;
    private final double[] atSites;
    private final double[] errors;

    Model(
            Terms terms,
            double[] centre,
            Regression regression,
            Link link,
            Scatter scatter,
            double[] atSites,
            double[] errors) {
        this.terms = terms;
        this.centre = centre;
        this.regression = regression;
        this.link = link;
        this.scatter = scatter;
        this.atSites = atSites;
        this.errors = errors;
    }

    /** The point about which the model is best. */
    public double[] centre() {
        return centre.clone();
    }

    /** The posterior mean. */
    public SmoothFunction mean() {
        return new Polynomial(terms, centre, regression.coefficients());
    }

    /** Two draws from the posterior, opposite each other about the mean. */
    public List<SmoothFunction> drawPair(RandomGenerator random) {
        double[] normals = new double[terms.count()];
        Arrays.setAll(normals, k -> random.nextGaussian());
        double[] one =
                Vectors.minus(regression.coefficients(), regression.precision().colour(normals));
        double[] other = Vectors.between(one, 2, regression.coefficients());
        return List.of(new Polynomial(terms, centre, one), new Polynomial(terms, centre, other));
    }

    /** A vector whose inner product with that of another point is the polynomial's covariance at the two. */
    public double[] doubt(double[] x) {
        return regression.precision().whiten(terms.at(x, centre));
    }

    /** The variance of the true value about the mean: the polynomial's doubt and its miss. */
    public SmoothFunction variance() {
        return new SmoothFunction() {
            @Override
            public double value(double[] x) {
                double doubt = Vectors.norm(doubt(x));
                return doubt * doubt + miss(x, centre);
            }

            @Override
            public double[] gradient(double[] x) {
                double[] gradient = terms.gradient(regression.precision().colour(doubt(x)), x, centre);
                Vectors.scale(gradient, 2);
                double[] step = Vectors.minus(x, centre);
                double square = Vectors.dot(step, step);
                if (square > 0) {
                    // The miss is a power of the distance, so doubling the step shows its exponent.
                    double miss = miss(x, centre);
                    double exponent = Math.getExponent(1.5 * miss(Vectors.between(centre, 2, x), centre) / miss);
                    Matrices.addRow(gradient, exponent * miss / square, step, 0, step.length);
                }
                return gradient;
            }
        };
    }

    /** The {@link #doubt} of each point, as the columns of a matrix. */
    public double[][] doubts(List<double[]> points) {
        double[][] rows = points.stream().map(x -> terms.at(x, centre)).toArray(double[][]::new);
        return regression.precision().whitenAsColumns(rows, 0, rows.length);
    }

    /** The standard deviation of the change in value from one point to another, the polynomial's miss included. */
    public double doubtOfChange(double[] from, double[] to) {
        double doubt = Vectors.distance(doubt(from), doubt(to));
        return Math.sqrt(doubt * doubt + miss(from, centre) + miss(to, centre));
    }

    /** The variance of the miss at {@code x} of a polynomial like this one, centred on {@code about}. */
    public double miss(double[] x, double[] about) {
        return scatter.missByDistance().applyAsDouble(Vectors.distance(x, about));
    }

    /** The further variance of the miss at a point that may be on a wall. */
    public double missOnWall(double[] x) {
        return scatter.missByValue().applyAsDouble(mean().value(x));
    }

    /** The variance of one observation at this point. */
    public double noise(double[] x) {
        return scatter.map().near(x) * link.variance(mean().value(x), scatter.noise());
    }

    /** Turns one of the model's values into a loss. */
    public double toLoss(double value) {
        return link.toLoss(value);
    }

    /** The inverse of {@link #toLoss}. */
    public double fromLoss(double loss) {
        return link.fromLoss(loss);
    }

    /** How many times too small the model's deviations are where it has this value, as they are for a rare event. */
    public double understatement(double value) {
        return link.understatement(value);
    }

    /** The derivative of {@link #toLoss}. */
    public double lossPerValue(double value) {
        return link.slope(value);
    }

    /** The best estimate at one of the table's sites, the polynomial's miss there included. */
    public double atSite(int site) {
        return atSites[site];
    }

    /** What a site's own observations say, with no help from the fit. */
    public double seen(Site site) {
        return link.guess(site);
    }

    /** How far a site's own observations lie above the mean. */
    public double residual(Site site) {
        double fitted = Vectors.dot(regression.coefficients(), site.row(terms, centre));
        return link.response(site, fitted) - fitted;
    }

    /** The standard error of that site's own observations. */
    public double errorAtSite(int site) {
        return Math.sqrt(errors[site]);
    }

    /** The number of sites that the model has seen. */
    public int siteCount() {
        return atSites.length;
    }

    Link link() {
        return link;
    }

    double pooledNoise() {
        return scatter.noise();
    }
}
