package dev.inbounds.core.internal.search;

import dev.inbounds.core.internal.model.Model;
import dev.inbounds.core.internal.model.Table;
import dev.inbounds.core.internal.statistics.Intervals;
import dev.inbounds.core.solver.Estimate;

/**
 * The fit of one thing that is observed, as a source of estimates.
 *
 * @param output 0 for the loss, and then 1, 2, ... for the noisy constraints
 * @param table its observations
 * @param model its fit
 */
record Forecast(int output, Table table, Model model) {
    /**
     * The posterior takes the learnt variances as known, and misses as independent, so it is too sure of itself. This
     * factor brings the interval's coverage to about 95% on the problems that the solver was tuned on.
     */
    static final double WIDENING = 1.2;

    boolean isLoss() {
        return output == 0;
    }

    /** The mean at a point, in the table's unit, where having picked it flatters the model's value by about this much. */
    Estimate at(double[] x, double flattery) {
        double deviation = Math.sqrt(model.variance().value(x) + flattery * flattery);
        return fromModel(Intervals.student(model.mean().value(x) + flattery, WIDENING * deviation, table.freedom()));
    }

    /** Takes an estimate from the model's scale to the table's unit. */
    Estimate fromModel(Estimate value) {
        return new Estimate(model.toLoss(value.value()), model.toLoss(value.lower()), model.toLoss(value.upper()));
    }

    /** The change in what is observed, in the user's units, per unit of the model's value at {@code x}. */
    double unitsPerValue(double[] x) {
        return table.unit() * model.lossPerValue(model.mean().value(x));
    }
}
