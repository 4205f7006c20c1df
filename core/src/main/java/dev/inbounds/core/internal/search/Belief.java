package dev.inbounds.core.internal.search;

import dev.inbounds.core.internal.geometry.Vectors;
import dev.inbounds.core.internal.minimise.Minimum;
import dev.inbounds.core.internal.minimise.Narrowed;
import dev.inbounds.core.internal.model.Model;
import dev.inbounds.core.internal.statistics.Intervals;
import dev.inbounds.core.internal.statistics.Moments;
import dev.inbounds.core.solver.Estimate;
import java.util.ArrayList;
import java.util.List;

/**
 * All that one round concludes.
 *
 * @param allowed the feasible set, less what the search has learnt to keep out of
 * @param model the fit
 * @param incumbent the best point by the fit
 * @param ofMean the fit's own minimum near there, which caution may have kept the incumbent from
 * @param rivals the points that might be better
 * @param freedom the degrees of freedom behind the estimate of the noise
 */
record Belief(Narrowed allowed, Model model, Minimum incumbent, Minimum ofMean, List<Rival> rivals, double freedom) {
    /**
     * The posterior takes the learnt variances as known, and misses as independent, so it is too sure of itself. This
     * factor brings the interval's coverage to about 95% on the problems that the solver was tuned on.
     */
    private static final double WIDENING = 1.2;

    /** The priors have already undone some of the luck, from all of it to none. So half is added, give or take a half. */
    private static final double FLATTERY_SHARE = 0.5;

    /**
     * The loss at the incumbent. A fit's minimum lies where its error happened to be low. The rivals show by how much:
     * each is the minimum of a function that errs from the mean as the mean does from the truth.
     */
    Estimate loss() {
        double[] x = incumbent.point();
        double flattery = FLATTERY_SHARE
                * Math.max(
                        0,
                        rivals.stream()
                                .mapToDouble(rival -> model.mean()
                                                .value(rival.minimum().point())
                                        - rival.draw().value(rival.minimum().point()))
                                .average()
                                .orElse(0));
        double doubt = Vectors.norm(model.doubt(x));
        double deviation = Math.sqrt(doubt * doubt + model.miss(x, model.centre()) + flattery * flattery);
        Estimate value = Intervals.student(model.mean().value(x) + flattery, WIDENING * deviation, freedom);
        return toLoss(value);
    }

    /** The loss at a point that was not picked for looking good. */
    Estimate lossAt(double[] x) {
        double doubt = Vectors.norm(model.doubt(x));
        double deviation = Math.sqrt(doubt * doubt + model.miss(x, model.centre()));
        return toLoss(Intervals.student(model.mean().value(x), WIDENING * deviation, freedom));
    }

    private Estimate toLoss(Estimate value) {
        return new Estimate(model.toLoss(value.value()), model.toLoss(value.lower()), model.toLoss(value.upper()));
    }

    /** The multipliers at the incumbent, with intervals from their spread over the rivals. */
    List<Estimate> multipliers() {
        double lossPerValue = model.lossPerValue(model.mean().value(incumbent.point()));
        double[] multipliers = ofMean.multipliers();
        List<double[]> drawn =
                rivals.stream().map(rival -> rival.minimum().multipliers()).toList();
        // The draws come in opposite pairs, so only half of them are independent.
        double quantile = WIDENING
                * Intervals.student(0, 1, Math.min(freedom, drawn.size() / 2.0)).upper();
        List<Estimate> estimates = new ArrayList<>();
        for (int i = 0; i < multipliers.length; i++) {
            Moments spread = new Moments();
            for (double[] one : drawn) {
                spread.add(one[i]);
            }
            double value = lossPerValue * multipliers[i];
            double margin = lossPerValue * quantile * Math.sqrt(spread.squaredDeviations() / drawn.size());
            estimates.add(new Estimate(value, value - margin, value + margin));
        }
        estimates
                .subList(allowed.base().constraintCount(), allowed.constraintCount())
                .clear();
        return estimates;
    }

    /** How much lower the loss may yet get, on the model's scale: the last step's gain and the rivals' together. */
    double roomToImprove() {
        double[] x = incumbent.point();
        return model.mean().value(model.centre())
                - model.mean().value(x)
                + rivals.stream()
                        .mapToDouble(rival -> rival.draw().value(x)
                                - rival.draw().value(rival.minimum().point()))
                        .average()
                        .orElse(0);
    }
}
