package dev.inbounds.core.internal.search;

import dev.inbounds.core.internal.model.Model;
import dev.inbounds.core.internal.model.Table;
import java.util.Optional;
import org.hipparchus.distribution.continuous.FDistribution;

/** Tells whether the data show that the settings matter at all. */
final class Signal {
    /** Pure noise passes the analysis of variance this often. */
    private static final double FALSE_ALARMS = 0.001;

    /** The incumbent was picked for looking good, so its gain must pass more than the usual two deviations. */
    private static final double DEVIATIONS = 4;

    private Signal() {}

    /** Either the sites differ by more than their replicates do, or the model is sure of a gain over the start. */
    static boolean isPresent(Table table, Optional<Belief> belief, double[] start) {
        return belief.isPresent() && ((!table.sharesNoise() && sitesDiffer(table)) || gains(belief.get(), start));
    }

    /** Whether the sites differ, or the fit is sure that one of them differs from {@code x}. */
    static boolean showsAt(Forecast forecast, double[] x) {
        return sitesDiffer(forecast.table())
                || forecast.table().sites().stream().anyMatch(site -> differ(forecast.model(), site.x(), x));
    }

    /** Whether there are more points than a plane needs, and as many observations again to show the noise. */
    static boolean canBeJudged(Table table, int dimension) {
        return table.sites().size() > dimension + 1 && table.all().count() >= 2L * (dimension + 2);
    }

    static boolean sitesDiffer(Table table) {
        double within = (double) table.replicates();
        double between = table.sites().size() - 1;
        if (within == 0) {
            return false;
        }
        double ratio = (table.all().squaredDeviations() - table.pureError()) / between / (table.pureError() / within);
        return Double.isInfinite(ratio)
                || new FDistribution(between, within).cumulativeProbability(ratio) > 1 - FALSE_ALARMS;
    }

    private static boolean gains(Belief belief, double[] start) {
        return differ(belief.model(), start, belief.incumbent().point());
    }

    private static boolean differ(Model model, double[] start, double[] x) {
        return Math.abs(model.mean().value(start) - model.mean().value(x)) > DEVIATIONS * model.doubtOfChange(start, x);
    }
}
