package dev.inbounds.core.internal.search.surrogate.polynomial;

import static dev.inbounds.core.internal.search.parameters.Parameter.EXPLORATORY_REACH;

import dev.inbounds.core.internal.search.observations.Table;
import dev.inbounds.core.internal.search.parameters.Parameters;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * The exploratory sites that lie well beyond the local search's own, which a fit all but ignores. It takes discrepancies as
 * independent, so a hundred distant sites would bend it as if their errors cancelled, and would set its scales.
 */
final class RemoteSites {
    /** Their further variance, over that of the other sites' values. */
    private static final double VARIANCE = 1e4;

    private final boolean[] isRemote;

    /** Given each site's distance from the fit's centre. */
    RemoteSites(Table table, double[] distances, Parameters parameters) {
        isRemote = new boolean[distances.length];
        for (int i = 0; i < distances.length; i++) {
            // The noise of a 0/1 outcome outweighs any discrepancy.
            isRemote[i] = !table.isBinary() && table.isExploratory(table.sites().get(i));
        }
        double[] own = without(distances);
        Arrays.sort(own);
        // With too few sites of its own for a plane, the fit needs them all.
        double reach = own.length <= table.sites().get(0).x().length
                ? Double.POSITIVE_INFINITY
                : parameters.get(EXPLORATORY_REACH) * own[own.length / 2];
        for (int i = 0; i < distances.length; i++) {
            isRemote[i] &= distances[i] > reach;
        }
    }

    /** Of a number for each site, those of the other sites. */
    double[] without(double[] bySite) {
        return IntStream.range(0, bySite.length)
                .filter(i -> !isRemote[i])
                .mapToDouble(i -> bySite[i])
                .toArray();
    }

    /** The further variance of each site, given the values. */
    double[] variances(double[] values, DataScales scales) {
        double lowest = Arrays.stream(values).min().orElseThrow();
        return IntStream.range(0, values.length)
                .mapToDouble(i -> isRemote[i] ? VARIANCE * (scales.variance() + Math.pow(values[i] - lowest, 2)) : 0)
                .toArray();
    }
}
