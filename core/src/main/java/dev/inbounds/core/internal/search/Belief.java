package dev.inbounds.core.internal.search;

import dev.inbounds.core.internal.minimise.Minimum;
import dev.inbounds.core.internal.minimise.SmoothFunction;
import dev.inbounds.core.internal.model.Model;
import dev.inbounds.core.internal.statistics.Intervals;
import dev.inbounds.core.internal.statistics.Moments;
import dev.inbounds.core.solver.Estimate;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/**
 * All that one round concludes.
 *
 * @param aim what it minimised
 * @param incumbent the best point by the fits
 * @param ofMean the fits' own minimum near there, which caution may have kept the incumbent from
 * @param rivals the points that might be better
 */
record Belief(Aim aim, Minimum incumbent, Minimum ofMean, List<Rival> rivals) {
    /** The priors have already undone some of the luck, from all of it to none. So half is added, give or take a half. */
    private static final double FLATTERY_SHARE = 0.5;

    /** Whether the goal is the loss, as it is unless a noisy constraint is out of reach. */
    boolean pursuesLoss() {
        return aim.goal().isLoss();
    }

    /** The goal's fit. */
    Model model() {
        return aim.goal().model();
    }

    /**
     * How much too low a fit is at the incumbent. A minimum lies where the error happened to be low. The rivals show by
     * how much: each is the minimum of a function that errs from the mean as the mean does from the truth. A noisy
     * constraint gets all of that, since too low a value there is the costlier mistake.
     */
    double flattery(Forecast forecast) {
        return (forecast.isLoss() ? FLATTERY_SHARE : 1)
                * Math.max(
                        0,
                        rivals.stream()
                                .mapToDouble(rival -> rival.luck().getOrDefault(forecast.output(), 0.0))
                                .average()
                                .orElse(0));
    }

    /** The multipliers of the known constraints and then of the bounds, in the goal's units. */
    List<Estimate> multipliers() {
        double unitsPerValue = aim.goal().unitsPerValue(incumbent.point());
        List<Estimate> estimates = spread(Minimum::multipliers, unitsPerValue);
        estimates
                .subList(aim.open().base().constraintCount(), aim.allowed().constraintCount())
                .clear();
        return estimates;
    }

    /** What raising a cap's limit would gain, in the goal's units for one of its own. */
    Estimate multiplier(Cap cap) {
        double[] x = ofMean.point();
        double rate = aim.goal().unitsPerValue(x) / cap.forecast().unitsPerValue(x);
        Estimate price = spread(aim::prices, Double.isFinite(rate) ? rate : 0)
                .get(aim.caps().indexOf(cap));
        return new Estimate(price.value(), Math.max(0, price.lower()), price.upper());
    }

    /** Multiples of these numbers at the mean's minimum, with intervals from their spread over the rivals. */
    private List<Estimate> spread(Function<Minimum, double[]> numbers, double factor) {
        double[] best = numbers.apply(ofMean);
        List<double[]> drawn = rivals.stream().map(Rival::minimum).map(numbers).toList();
        // The draws come in opposite pairs, so only half of them are independent.
        double freedom = Math.min(aim.goal().table().freedom(), drawn.size() / 2.0);
        double quantile = Forecast.WIDENING * Intervals.student(0, 1, freedom).upper();
        List<Estimate> estimates = new ArrayList<>();
        for (int i = 0; i < best.length; i++) {
            Moments spread = new Moments();
            for (double[] one : drawn) {
                spread.add(one[i]);
            }
            double value = factor * best[i];
            double margin = factor * quantile * Math.sqrt(spread.squaredDeviations() / drawn.size());
            estimates.add(new Estimate(value, value - margin, value + margin));
        }
        return estimates;
    }

    /** How much lower the goal may yet get, on the model's scale: the last step's gain and the rivals' together. */
    double roomToImprove() {
        double[] x = incumbent.point();
        SmoothFunction mean = model().mean();
        return Math.abs(mean.value(model().centre()) - mean.value(x))
                + rivals.stream()
                        .mapToDouble(rival -> rival.draw().value(x)
                                - rival.draw().value(rival.minimum().point()))
                        .average()
                        .orElse(0);
    }
}
