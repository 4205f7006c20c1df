package dev.inbounds.core.internal.search.inference;

import static dev.inbounds.core.internal.search.parameters.Parameter.SIGNAL_DEVIATIONS;
import static dev.inbounds.core.internal.search.parameters.Parameter.SIGNAL_FALSE_ALARMS;

import dev.inbounds.core.internal.search.observations.Table;
import dev.inbounds.core.internal.search.parameters.Parameters;
import dev.inbounds.core.internal.search.step.Iterate;
import dev.inbounds.core.internal.search.step.OutputPosterior;
import dev.inbounds.core.internal.search.surrogate.Posterior;

/**
 * Whether the data show that the settings matter at all: by Fisher's analysis of variance over the sites, or by a change in
 * the posterior mean of several standard deviations.
 *
 * @param parameters the constants
 */
record SignalTest(Parameters parameters) {
    /** Either the sites differ by more than their replicates do, or the fit is sure of a gain over the start. */
    boolean showsGain(Table table, Iterate iterate, double[] start) {
        return (!table.sharesNoise() && sitesDiffer(table)) || differ(iterate.posterior(), start, iterate.point());
    }

    /** Either the sites differ, or the fit is sure that one of them differs from {@code x}. */
    boolean showsSlope(OutputPosterior output, double[] x) {
        return sitesDiffer(output.table())
                || output.table().sites().stream().anyMatch(site -> differ(output.posterior(), site.x(), x));
    }

    private boolean sitesDiffer(Table table) {
        return table.sitesDiffer(parameters.get(SIGNAL_FALSE_ALARMS));
    }

    private boolean differ(Posterior posterior, double[] from, double[] to) {
        return Math.abs(posterior.mean().value(from) - posterior.mean().value(to))
                > parameters.get(SIGNAL_DEVIATIONS) * posterior.deviationOfChange(from, to);
    }
}
