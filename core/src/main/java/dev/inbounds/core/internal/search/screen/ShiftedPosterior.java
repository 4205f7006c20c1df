package dev.inbounds.core.internal.search.screen;

import dev.inbounds.core.internal.minimise.SmoothFunction;
import dev.inbounds.core.internal.minimise.WeightedSum;
import dev.inbounds.core.internal.search.observations.Site;
import dev.inbounds.core.internal.search.observations.Table;
import dev.inbounds.core.internal.search.surrogate.Link;
import dev.inbounds.core.internal.search.surrogate.PointEffect;
import dev.inbounds.core.internal.search.surrogate.Posterior;
import java.util.List;
import java.util.random.RandomGenerator;

/**
 * The posterior of the body's mean, plus a tail that is taken as known.
 *
 * @param body the fit to the table, whose link is the identity
 * @param table its observations
 * @param size the tail's mean excess, in the table's unit
 * @param chance the tail's chance
 */
record ShiftedPosterior(Posterior body, Table table, double size, SmoothFunction chance) implements Posterior {
    @Override
    public Posterior withoutTails() {
        return body.withoutTails();
    }

    @Override
    public SmoothFunction mean() {
        return shifted(body.mean());
    }

    @Override
    public List<SmoothFunction> drawPair(RandomGenerator random) {
        return body.drawPair(random).stream().map(this::shifted).toList();
    }

    private SmoothFunction shifted(SmoothFunction function) {
        return WeightedSum.of(function).plus(size, chance);
    }

    @Override
    public double atSite(int site) {
        return body.atSite(site) + size * chance.value(table.sites().get(site).x());
    }

    @Override
    public double observedAt(Site site) {
        return body.observedAt(site) + size * chance.value(site.x());
    }

    @Override
    public PointEffect effectAt(double[] x) {
        return body.effectAt(x);
    }

    @Override
    public double[] centre() {
        return body.centre();
    }

    @Override
    public Link link() {
        return body.link();
    }

    @Override
    public SmoothFunction variance() {
        return body.variance();
    }

    @Override
    public double[] features(double[] x) {
        return body.features(x);
    }

    @Override
    public double[][] features(List<double[]> points) {
        return body.features(points);
    }

    @Override
    public double discrepancy(double[] x, double[] about) {
        return body.discrepancy(x, about);
    }

    @Override
    public double robustVariance(double[] x) {
        return body.robustVariance(x);
    }

    @Override
    public double noiseVariance(double[] x) {
        return body.noiseVariance(x);
    }

    @Override
    public double noiseShare(double distance) {
        return body.noiseShare(distance);
    }

    @Override
    public int siteCount() {
        return body.siteCount();
    }

    @Override
    public double errorAtSite(int site) {
        return body.errorAtSite(site);
    }

    @Override
    public double residual(Site site) {
        return body.residual(site);
    }

    @Override
    public double logPredictiveDensity() {
        return body.logPredictiveDensity();
    }
}
