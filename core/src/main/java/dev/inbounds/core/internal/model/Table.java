package dev.inbounds.core.internal.model;

import dev.inbounds.core.internal.statistics.Moments;
import dev.inbounds.core.solver.Estimate;
import java.nio.DoubleBuffer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** All observations, summed up by point, so that a model's cost does not grow with the replicates. */
public final class Table {
    private final List<Site> sites = new ArrayList<>();
    private final Map<DoubleBuffer, Site> byPoint = new HashMap<>();
    private final Moments all = new Moments();
    private final LossScale scale = new LossScale();
    private boolean anyPositive;
    private boolean anyNegative;

    /** Takes in observations at one point. */
    public void add(double[] x, double... losses) {
        for (double raw : losses) {
            double loss = scale.apply(raw);
            Site site = byPoint.get(DoubleBuffer.wrap(x));
            if (site == null) {
                site = new Site(x);
                sites.add(site);
                byPoint.put(DoubleBuffer.wrap(site.x()), site);
            }
            site.losses().add(loss);
            all.add(loss);
            anyPositive |= loss > 0;
            anyNegative |= loss < 0;
        }
    }

    /** Turns an estimate from the table's own unit, in which it holds every loss, into the loss's. */
    public Estimate inUnitOfLoss(Estimate estimate) {
        return scale.undo(estimate);
    }

    /** The distinct points, oldest first. */
    public List<Site> sites() {
        return Collections.unmodifiableList(sites);
    }

    /** The observations at exactly this point; there may be none. */
    public Moments at(double[] x) {
        Site site = byPoint.get(DoubleBuffer.wrap(x));
        return site == null ? new Moments() : site.losses();
    }

    /** Every observation, wherever it was taken. */
    public Moments all() {
        return all;
    }

    /** Whether there are two observations that differ. */
    public boolean varies() {
        return all.squaredDeviations() > 0;
    }

    /** Whether the observations are the losses of a 0/1 outcome. */
    public boolean isBinary() {
        return all.isBinary() && !(anyPositive && anyNegative);
    }

    /** The sum of squared deviations between replicates. */
    public double pureError() {
        return sites.stream()
                .mapToDouble(site -> site.losses().squaredDeviations())
                .sum();
    }

    /** The degrees of freedom in {@link #pureError}. */
    public long replicates() {
        return all.count() - sites.size();
    }

    /** About how many degrees of freedom there are for the noise: the replicates, and the residuals of half the sites. */
    public double freedom() {
        return (double) replicates() + sites.size() / 2.0;
    }

    /** Whether replicates have been taken, and have always agreed. Those of a 0/1 outcome can by chance. */
    public boolean isNoiseFree() {
        return replicates() >= 3 && !isBinary() && pureError() == 0;
    }
}
