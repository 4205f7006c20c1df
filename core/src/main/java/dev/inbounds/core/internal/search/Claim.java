package dev.inbounds.core.internal.search;

import dev.inbounds.core.internal.geometry.Vectors;
import dev.inbounds.core.internal.minimise.SmoothFunction;
import dev.inbounds.core.internal.model.Model;
import dev.inbounds.core.internal.model.Table;
import dev.inbounds.core.internal.statistics.Intervals;
import dev.inbounds.core.internal.statistics.Moments;
import dev.inbounds.core.solver.Estimate;

/** What can be claimed of one noisy constraint at a point that the search has picked, at a stated risk. */
final class Claim {
    /** With skewed noise, Student's bound needs about this many replicates to hold. */
    private static final int FEWEST_TO_PROVE = 50;

    /** With fewer observations per variable than this, a fit cannot tell its own error. */
    private static final int FEWEST_TO_FIT = 5;

    private final Cap cap;
    private final Model model;
    private final double[] incumbent;
    private final double flattery;
    private final double risk;

    Claim(Cap cap, double[] incumbent, double flattery, double risk) {
        this.cap = cap;
        this.model = cap.forecast().model();
        this.incumbent = incumbent;
        this.flattery = flattery;
        this.risk = risk;
    }

    /** The constraint that the fit shows the limit to be met, if its mean is too low by {@code shift}. */
    SmoothFunction ceiling(double shift) {
        return cap.assured(risk, flattery, shift);
    }

    /** How much too low the fit's mean is at {@code x}, beyond its flattery at the incumbent. */
    double shift(double[] x) {
        // A step down a fitted slope follows the slope's errors too. This is James and Stein's share of the drop.
        double drop = model.mean().value(incumbent) - model.mean().value(x);
        double doubt = Vectors.distance(model.doubt(incumbent), model.doubt(x));
        double luck = drop > 0 ? Math.min(drop, Math.max(0, x.length - 2) * doubt * doubt / drop) : 0;
        double discrepancy = Discrepancy.at(cap.forecast(), x);
        return luck > 0 ? Math.max(luck, discrepancy) : discrepancy;
    }

    boolean isMet(double[] x) {
        Table table = cap.forecast().table();
        if (table.all().count() < FEWEST_TO_FIT * (x.length + 1L) && !table.isNoiseFree()) {
            return false;
        }
        return speaksForItself(x)
                ? Intervals.ofMean(own(x), 1 - 2 * risk).upper()
                        <= model.toLoss(cap.cut().level())
                : ceiling(shift(x)).value(x) <= 0;
    }

    /** The mean at {@code x}, in the user's units. */
    Estimate mean(double[] x) {
        return cap.forecast()
                .table()
                .inUnitOfLoss(speaksForItself(x) ? Intervals.ofMean(own(x)) : cap.at(x, flattery, shift(x)));
    }

    /** Whether this many observations at {@code x} would say more of it than the fit does. */
    boolean wouldGainFrom(double[] x, double observations) {
        double byFit = cap.cut().unit()
                * (ceiling(Math.max(0, shift(x))).value(x) - cap.cut().value(x));
        return Intervals.quantile(1 - risk, Math.max(1, observations - 1)) * Math.sqrt(model.noise(x) / observations)
                < byFit;
    }

    /** Whether the observations at {@code x} would show the limit to be met if there were this many more like them. */
    boolean isPromising(double[] x, long more) {
        Moments own = own(x);
        double count = (double) (own.count() + more);
        return own.count() > 1
                && own.mean() + Intervals.quantile(1 - risk, count - 1) * own.deviation() / Math.sqrt(count)
                        <= model.toLoss(cap.cut().level());
    }

    private boolean speaksForItself(double[] x) {
        return own(x).count() >= FEWEST_TO_PROVE && wouldGainFrom(x, (double) own(x).count());
    }

    private Moments own(double[] x) {
        return cap.forecast().table().at(x);
    }
}
