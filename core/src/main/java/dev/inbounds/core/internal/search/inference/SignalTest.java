package dev.inbounds.core.internal.search.inference;

import static dev.inbounds.core.internal.search.parameters.Parameter.LEAVE_START_DEVIATIONS;
import static dev.inbounds.core.internal.search.parameters.Parameter.LEAVE_START_GROWTH;
import static dev.inbounds.core.internal.search.parameters.Parameter.SIGNAL_DEVIATIONS;
import static dev.inbounds.core.internal.search.parameters.Parameter.SIGNAL_FALSE_ALARMS;

import dev.inbounds.core.internal.search.observations.Site;
import dev.inbounds.core.internal.search.observations.Table;
import dev.inbounds.core.internal.search.parameters.Parameters;
import dev.inbounds.core.internal.search.step.Iterate;
import dev.inbounds.core.internal.search.step.OutputPosterior;
import dev.inbounds.core.internal.search.surrogate.Posterior;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;

/**
 * Whether the data show that the settings matter at all: by Fisher's analysis of variance over the sites, or by a change in
 * the posterior mean of several standard deviations.
 *
 * @param parameters the constants
 */
record SignalTest(Parameters parameters) {
    /**
     * Either the sites differ by more than their replicates do, or the fit is sure of a gain over the start. Shared seeds alone
     * can make sites differ, so with them the fit, which allows for that, must also be sure of one site.
     */
    boolean showsGain(Table table, Iterate iterate, double[] start) {
        Posterior posterior = iterate.posterior();
        double[] x = iterate.point();
        return (sitesDiffer(table) && (!table.sharesNoise() || anyDiffers(table, posterior, x)))
                || differ(posterior, start, x);
    }

    /** Either the sites differ, or the fit is sure that one of them differs from {@code x}. */
    boolean showsSlope(OutputPosterior output, double[] x) {
        return sitesDiffer(output.table()) || anyDiffers(output.table(), output.posterior(), x);
    }

    /** Whether the start gave no value, there is no noise, the iterate seems better, or the settings are shown to matter. */
    boolean showsReasonToLeave(double[] start, Iterate iterate) {
        OutputPosterior loss = iterate.subproblem().objective();
        Posterior posterior = loss.posterior();
        List<Site> sites = loss.table().sites();
        OptionalInt site = IntStream.range(0, posterior.siteCount())
                .filter(i -> Arrays.equals(sites.get(i).x(), start))
                .findFirst();
        if (site.isEmpty() || loss.table().isNoiseFree()) {
            return true;
        }
        double[] x = iterate.point();
        double there = posterior.mean().value(x) + SelectionBias.of(loss, Optional.of(iterate), parameters);
        double deviations = Math.min(
                parameters.get(LEAVE_START_DEVIATIONS),
                parameters.get(LEAVE_START_GROWTH)
                        * StrictMath.log((double) loss.table().all().count()));
        double ownError = Math.hypot(
                posterior.errorAtSite(site.getAsInt()),
                Math.sqrt(posterior.variance().value(x)));
        return posterior.mean().value(start) - there > deviations * posterior.deviationOfChange(start, x)
                || posterior.observedAt(sites.get(site.getAsInt())) - there > deviations * ownError
                || showsSlope(loss, x);
    }

    private boolean sitesDiffer(Table table) {
        return table.sitesDiffer(parameters.get(SIGNAL_FALSE_ALARMS));
    }

    private boolean anyDiffers(Table table, Posterior posterior, double[] x) {
        return table.sites().stream().anyMatch(site -> differ(posterior, site.x(), x));
    }

    private boolean differ(Posterior posterior, double[] from, double[] to) {
        return Math.abs(posterior.mean().value(from) - posterior.mean().value(to))
                > parameters.get(SIGNAL_DEVIATIONS) * posterior.deviationOfChange(from, to);
    }
}
