package dev.inbounds.core.internal.search.surrogate;

import dev.inbounds.core.internal.geometry.FiniteDifferences;
import dev.inbounds.core.internal.minimise.SmoothFunction;
import dev.inbounds.core.internal.search.observations.Site;
import dev.inbounds.core.internal.search.observations.Table;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.random.RandomGenerator;

/** The posterior of an output that is known exactly: m is the function itself, in the table's unit, and nothing has variance. */
public final class ExactPosterior implements Posterior {
    private final ToDoubleFunction<double[]> function;
    private final Table table;
    private final double[] about;
    private final int siteCount;

    private ExactPosterior(ToDoubleFunction<double[]> function, Table table, double[] centre) {
        this.function = function;
        this.table = table;
        about = centre.clone();
        siteCount = table.sites().size();
    }

    /** The surrogate whose every fit is this function. */
    public static Surrogate of(ToDoubleFunction<double[]> function, Table table) {
        return centre -> new ExactPosterior(function, table, centre);
    }

    @Override
    public double[] centre() {
        return about.clone();
    }

    @Override
    public double logPredictiveDensity() {
        return 0;
    }

    @Override
    public Link link() {
        return new Link.Identity(0);
    }

    @Override
    public SmoothFunction mean() {
        return new Differenced(x -> function.applyAsDouble(x) / table.unit());
    }

    @Override
    public SmoothFunction variance() {
        return new Differenced(x -> 0);
    }

    @Override
    public List<SmoothFunction> drawPair(RandomGenerator random) {
        return List.of(mean(), mean());
    }

    @Override
    public double[] features(double[] x) {
        return new double[1];
    }

    @Override
    public double[][] features(List<double[]> points) {
        return new double[1][points.size()];
    }

    @Override
    public double discrepancy(double[] x, double[] centre) {
        return 0;
    }

    @Override
    public double robustVariance(double[] x) {
        return 0;
    }

    @Override
    public double noiseVariance(double[] x) {
        return 0;
    }

    @Override
    public boolean isExact() {
        return true;
    }

    @Override
    public int siteCount() {
        return siteCount;
    }

    @Override
    public double atSite(int site) {
        return table.sites().get(site).values().mean();
    }

    @Override
    public double errorAtSite(int site) {
        return 0;
    }

    @Override
    public double residual(Site site) {
        return 0;
    }

    private record Differenced(ToDoubleFunction<double[]> function) implements SmoothFunction {
        @Override
        public double value(double[] x) {
            return function.applyAsDouble(x);
        }

        @Override
        public double[] gradient(double[] x) {
            double[] gradient = new double[x.length];
            FiniteDifferences.gradient(function, x, gradient);
            return gradient;
        }
    }
}
