package dev.inbounds.core.internal.model;

import dev.inbounds.core.internal.geometry.Vectors;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * One fit about one centre. A site's mean is the polynomial, plus its miss there, plus noise; the fit alternates between
 * the regression for given variances and the variances that make the data most probable.
 */
final class Fit {
    /** With no noise, the data are still taken to err by this share of their spread, or the equations would be singular. */
    private static final double LEAST_NOISE = 1e-7;

    /** A residual counts toward the noise as three standard deviations at most. Beyond that it is a miss. */
    private static final double LARGEST_SURPRISE = 9;

    /** A height counts only beyond this many standard errors, or unlucky draws would be dropped and bias the fit. */
    private static final double SURE = 3;

    private final Table table;
    private final Prior prior;
    private final Link link;
    private final double[] centre;
    private final double[][] rows;
    private final NoiseMap noiseMap;
    private final double[] noiseShares;
    private final double leastNoise;
    private final double floor;

    /** The prior variances of the coefficients, and then of the misses by distance. */
    private final double[] variances;

    private final double[] wallMisses;
    private final double[] errors;
    private final double[] atSites;
    private double noise;

    /** Starts from what {@code prior} has learnt, and from the last model if there is one. */
    Fit(Table table, Prior prior, Link link, double[] centre, @Nullable Model last, OptionalDouble limit) {
        this.table = table;
        this.prior = prior;
        this.link = link;
        this.centre = centre;
        List<Site> sites = table.sites();
        rows = sites.stream().map(site -> site.row(prior.terms(), centre)).toArray(double[][]::new);
        double[] distances = sites.stream()
                .mapToDouble(site -> Vectors.distance(site.x(), centre))
                .toArray();
        double[] guesses = sites.stream().mapToDouble(link::guess).toArray();
        atSites = guesses.clone();
        for (int i = 0; last != null && i < last.siteCount(); i++) {
            atSites[i] = last.atSite(i);
        }
        Spread spread = Spread.of(guesses, distances);
        double rounding = Math.ulp(link.toLoss(0));
        leastNoise = LEAST_NOISE * LEAST_NOISE * spread.variance() + rounding * rounding;
        noise = Math.max(leastNoise, last == null ? firstNoise(spread) : last.pooledNoise());
        noiseMap = new NoiseMap(table, spread.distance(), !link.setsTheNoise());
        noiseShares = sites.stream()
                .mapToDouble(site -> (limit.isPresent() ? noiseMap.around(site) : noiseMap.at(site)) / site.count())
                .toArray();
        errors = new double[rows.length];
        prior.update(rows.length, spread);
        variances = prior.variances(distances);
        floor = limit.isPresent() ? ledge(limit.getAsDouble(), guesses, distances) : floor(last);
        double[] heights = new double[rows.length];
        Arrays.setAll(
                heights,
                i -> guesses[i] - floor - SURE * (noiseDeviation() * Math.sqrt(noiseShares[i]) + Math.sqrt(shared(i))));
        wallMisses = prior.walls().variances(heights, noiseDeviation());
    }

    /** The variance of the error that a site has in common with others. */
    private double shared(int site) {
        return table.blocks().variance(table.sites().get(site));
    }

    private double firstNoise(Spread spread) {
        return table.replicates() > 0
                ? link.pureError(table, atSites) / (double) table.replicates()
                : spread.variance() / 10;
    }

    /** The level that walls rise from: the value expected at the centre, kept among the lowest third that were seen. */
    private double floor(@Nullable Model last) {
        double[] sorted = Arrays.stream(atSites).sorted().toArray();
        double low = sorted[sorted.length / 20];
        return last == null ? low : Math.max(low, Math.min(last.mean().value(centre), sorted[sorted.length / 3]));
    }

    /** For a constraint, walls rise from its limit. A centre that is on one must show it, or the search would stay there. */
    private double ledge(double limit, double[] guesses, double[] distances) {
        int nearest = 0;
        for (int i = 0; i < distances.length; i++) {
            nearest = distances[i] < distances[nearest] ? i : nearest;
        }
        return Math.max(link.fromLoss(limit / table.unit()), guesses[nearest]);
    }

    private double noiseDeviation() {
        return Math.sqrt(link.variance(0, noise));
    }

    Model after(int passes) {
        // Without noise, the residuals are as small as the dual form's rounding.
        Posterior.Method<Posterior> method =
                DualRegression.isQuicker(rows.length, prior.terms().count()) && !table.isNoiseFree()
                        ? DualRegression::new
                        : Regression::new;
        for (int pass = 0; pass < passes; pass++) {
            learnFrom(regress(method).evidence());
        }
        Regression regression = regress(Regression::new);
        DoubleUnaryOperator wall = prior.walls().typical(noiseDeviation());
        double foot = floor;
        Scatter scatter = new Scatter(noise, noiseMap, prior.typicalMiss(), value -> wall.applyAsDouble(value - foot));
        double[] wholeErrors = new double[errors.length];
        Arrays.setAll(wholeErrors, i -> errors[i] + shared(i));
        return new Model(prior.terms(), centre, regression, link, scatter, atSites, wholeErrors);
    }

    private <P extends Posterior> P regress(Posterior.Method<P> method) {
        int first = prior.terms().count();
        double[] responses = new double[rows.length];
        double[] weights = new double[rows.length];
        for (int i = 0; i < rows.length; i++) {
            responses[i] = link.response(table.sites().get(i), atSites[i]);
            errors[i] = noiseShares[i] * link.variance(atSites[i], noise);
            weights[i] = 1 / (errors[i] + variances[first + i] + wallMisses[i]);
        }
        double[][] column =
                Arrays.stream(responses).mapToObj(y -> new double[] {y}).toArray(double[][]::new);
        double[] own = Arrays.stream(table.blocks().decorrelate(table.sites(), column, weights))
                .mapToDouble(y -> y[0])
                .toArray();
        P regression =
                method.regress(table.blocks().decorrelate(table.sites(), rows, weights), own, weights, variances);
        for (int i = 0; i < rows.length; i++) {
            // The fit, and the share of the residual that is not put down to noise.
            double residual = own[i] - regression.fitted(i);
            atSites[i] = table.sharesNoise()
                    ? Vectors.dot(regression.coefficients(), rows[i]) + residual * (1 - errors[i] * weights[i])
                    : responses[i] - residual * errors[i] * weights[i];
        }
        return regression;
    }

    /** To each kind of miss, the other kind is one more error in the residual. */
    private void learnFrom(Evidence[] evidence) {
        int first = prior.terms().count();
        Evidence[] onWalls = new Evidence[rows.length];
        Arrays.setAll(onWalls, i -> evidence[first + i].blurredBy(errors[i] + variances[first + i]));
        prior.walls().learn(wallMisses, onWalls);
        for (int i = 0; i < rows.length; i++) {
            evidence[first + i] = evidence[first + i].blurredBy(errors[i] + wallMisses[i]);
        }
        prior.learn(variances, evidence);

        // Replicates and residuals together give the noise. So a table with no replicates has one, and so has a
        // simulator whose replicates agree but whose response is rough.
        double squares = link.pureError(table, atSites);
        double freedom = table.isNoiseFree() ? 0 : (double) table.replicates();
        for (int i = 0; i < rows.length; i++) {
            Evidence residual = evidence[first + i];
            double total = residual.error() + variances[first + i];
            squares += noise * errors[i] / total * Math.min(LARGEST_SURPRISE, residual.squared() / total);
            freedom += errors[i] / total;
        }
        noise = freedom > 0.5 ? Math.max(leastNoise, squares / freedom) : noise;
    }
}
