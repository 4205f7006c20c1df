package dev.inbounds.core.internal.search;

import dev.inbounds.core.internal.algebra.Matrices;
import dev.inbounds.core.internal.minimise.Excess;
import dev.inbounds.core.internal.minimise.SmoothFunction;
import dev.inbounds.core.internal.model.Model;
import dev.inbounds.core.internal.model.Table;
import dev.inbounds.core.internal.statistics.Intervals;
import dev.inbounds.core.solver.Estimate;

/**
 * One noisy constraint, as fitted.
 *
 * @param forecast its fit
 * @param cut where the fit's mean meets the limit, as a constraint
 */
record Cap(Forecast forecast, Excess cut) {
    /** With the limit in the user's units. */
    static Cap of(Forecast forecast, double limit) {
        Model model = forecast.model();
        double level = model.fromLoss(limit / forecast.table().unit());
        return new Cap(forecast, Excess.over(model.mean(), level, model.centre()));
    }

    /** Whether the limit is met at one of the table's sites, near or far, with {@code luck} standard errors to spare. */
    boolean isMetAtSite(int site, double luck) {
        return forecast.model().atSite(site) + luck * forecast.model().errorAtSite(site) <= cut.level();
    }

    /** The mean at a point, in the table's unit. */
    Estimate at(double[] x, double flattery, double discrepancy) {
        Ceiling ceiling = ceiling(0, flattery);
        return forecast.fromModel(Intervals.student(
                ceiling.value(x) + discrepancy,
                ceiling.deviation(x),
                forecast.table().freedom()));
    }

    /** The constraint that the true mean is above the limit with no more than this chance. */
    SmoothFunction assured(double risk, double flattery, double discrepancy) {
        double quantile = Intervals.quantile(1 - risk, forecast.table().freedom());
        return new Excess(ceiling(quantile, flattery), cut.level() - discrepancy, cut.unit());
    }

    private Ceiling ceiling(double quantile, double flattery) {
        Model model = forecast.model();
        // Rarity matters only as far as both the limit and the fit are rare.
        double rarity = Math.min(
                model.understatement(cut.level()),
                model.understatement(model.mean().value(model.centre())));
        return new Ceiling(model, quantile, flattery, widening() * rarity);
    }

    /** The noise of a 0/1 outcome need not be learnt, but its posterior is far from normal while the events are few. */
    private double widening() {
        Table table = forecast.table();
        return table.isBinary() ? 1 + 2 / Math.sqrt(table.all().squaredDeviations() + 4) : Forecast.WIDENING;
    }

    /** The model's mean, less what flatters it, plus a multiple of its deviation. */
    private record Ceiling(Model model, double quantile, double flattery, double widening) implements SmoothFunction {
        double deviation(double[] x) {
            return widening * Math.sqrt(model.variance().value(x) + flattery * flattery);
        }

        @Override
        public double value(double[] x) {
            return model.mean().value(x) + flattery + quantile * deviation(x);
        }

        @Override
        public double[] gradient(double[] x) {
            double[] gradient = model.mean().gradient(x);
            double perVariance = quantile * widening * widening / (2 * deviation(x));
            Matrices.addRow(gradient, perVariance, model.variance().gradient(x), 0, x.length);
            return gradient;
        }
    }
}
