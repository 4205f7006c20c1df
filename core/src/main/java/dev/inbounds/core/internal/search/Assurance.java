package dev.inbounds.core.internal.search;

import dev.inbounds.core.internal.geometry.Vectors;
import dev.inbounds.core.internal.minimise.Box;
import dev.inbounds.core.internal.minimise.Minimiser;
import dev.inbounds.core.internal.minimise.Narrowed;
import dev.inbounds.core.internal.minimise.Projection;
import dev.inbounds.core.internal.minimise.SmoothFunction;
import dev.inbounds.core.internal.model.Site;
import dev.inbounds.core.internal.model.Table;
import dev.inbounds.core.internal.statistics.Intervals;
import dev.inbounds.core.internal.statistics.Moments;
import dev.inbounds.core.solver.Estimate;
import dev.inbounds.core.solver.NoisyEstimate;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Chooses the answer. The search follows the noisy constraints' fitted boundary, where half of all points break them, so
 * the answer stands back from it by as much as the fits are in doubt.
 */
final class Assurance {
    private static final int ITERATIONS = 8;

    /** Each point has its own discrepancy, so standing back by one can uncover another. */
    private static final int MOST_ATTEMPTS = 6;

    private static final double OVERSHOOT = 1.1;

    /** A constraint is beyond reach only if its excess is this many times what the search still hopes to gain. */
    private static final double HOPELESS = 10;

    /** Observations per variable that a blind search takes, in ever wider batches, before it has been everywhere. */
    private static final int FEWEST_TO_GIVE_UP = 20;

    private final Data data;
    private final Outlook outlook;
    private final Optional<Belief> belief;
    private final double risk;

    Assurance(Data data, Outlook outlook, Optional<Belief> belief, double confidence) {
        this.data = data;
        this.outlook = outlook;
        this.belief = belief;
        // Bonferroni's rule, with at least the one tail of a two-sided interval: at 0.95, the interval meets the limit.
        this.risk = (1 - confidence) / Math.max(2, data.noisyCount());
    }

    /** The best point near the incumbent that is shown to meet the caps, or else the incumbent. */
    double[] answer(double[] incumbent) {
        List<Cap> caps = outlook.caps();
        double[] shifts = new double[caps.size()];
        double[] x = incumbent;
        for (int attempt = 0; attempt < MOST_ATTEMPTS; attempt++) {
            Narrowed safe = outlook.open()
                    .and(IntStream.range(0, shifts.length)
                            .mapToObj(i -> assured(caps.get(i), shifts[i]))
                            .toList());
            x = bestWithin(safe, incumbent);
            boolean isSettled = true;
            for (int i = 0; i < shifts.length; i++) {
                double discrepancy = Discrepancy.at(caps.get(i).forecast(), x);
                if (assured(caps.get(i), discrepancy).value(x) > 0 && discrepancy > shifts[i]) {
                    shifts[i] = OVERSHOOT * discrepancy;
                    isSettled = false;
                }
            }
            if (isSettled) {
                break;
            }
        }
        return x;
    }

    private double[] bestWithin(Narrowed safe, double[] incumbent) {
        if (safe.contains(incumbent)) {
            return incumbent;
        }
        double[] nearest = Projection.onto(safe, Box.unit(incumbent.length), incumbent, incumbent);
        Optional<double[]> start = safe.contains(nearest)
                ? Optional.of(nearest)
                : data.losses().sites().stream()
                        .map(Site::x)
                        .sorted(Comparator.comparingDouble(x -> Vectors.distance(x, incumbent)))
                        .filter(safe::contains)
                        .findFirst();
        return start.map(x -> improved(safe, x, incumbent)).orElse(incumbent);
    }

    /** The nearest safe point need not be the cheapest. Going no further than it keeps the trust region's caution. */
    private double[] improved(Narrowed safe, double[] start, double[] incumbent) {
        Box box = Box.around(incumbent, Vectors.distance(start, incumbent));
        return outlook.loss()
                .map(loss -> new Minimiser(safe)
                        .minimise(loss.model().mean(), box, start, ITERATIONS)
                        .point())
                .orElse(start);
    }

    /** Whether every noisy constraint is shown to be met at this point. */
    boolean covers(double[] x) {
        return estimates(x).stream().allMatch(NoisyEstimate::isShownMet);
    }

    /** What is known of each noisy constraint at this point. */
    List<NoisyEstimate> estimates(double[] x) {
        return IntStream.range(0, data.noisyCount())
                .mapToObj(i -> outlook.cap(i).map(cap -> fitted(cap, x)).orElseGet(() -> pooled(i)))
                .toList();
    }

    private NoisyEstimate fitted(Cap cap, double[] x) {
        double discrepancy = Discrepancy.at(cap.forecast(), x);
        return new NoisyEstimate(
                cap.forecast().table().inUnitOfLoss(cap.at(x, flattery(cap.forecast()), discrepancy)),
                belief.filter(one -> one.aim().goal().isLoss()).map(one -> one.multiplier(cap)),
                assured(cap, discrepancy).value(x) <= 0);
    }

    /** With no fit, the observations all agree or are all at one point. */
    private NoisyEstimate pooled(int index) {
        Table table = data.outputs().get(index + 1);
        double ceiling =
                table.unit() * Intervals.ofMean(table.all(), 1 - 2 * risk).upper();
        boolean isMet = ceiling <= data.limit(index);
        return new NoisyEstimate(
                table.inUnitOfLoss(Intervals.ofMean(table.all())),
                isMet && !table.varies() ? Optional.of(new Estimate(0, 0, 0)) : Optional.empty(),
                isMet);
    }

    /** Whether the incumbent is surely beyond a limit, and as near to it as the search can get. */
    boolean isHopeless(double[] incumbent) {
        if (data.isBlind()) {
            return data.losses().all().count() >= FEWEST_TO_GIVE_UP * (incumbent.length + 1L);
        }
        return belief.filter(one -> !one.aim().goal().isLoss())
                .filter(one -> isStuck(one, incumbent))
                .isPresent();
    }

    private boolean isStuck(Belief last, double[] x) {
        Forecast goal = last.aim().goal();
        int index = goal.output() - 1;
        double hope = HOPELESS * last.roomToImprove();
        double[] prices = last.aim().prices(last.ofMean());
        for (int i = 0; i < prices.length; i++) {
            // The other caps may be looser than they look.
            Cap other = last.aim().caps().get(i);
            hope += prices[i]
                    * other.cut().unit()
                    * (assured(other, 0).value(x) - other.cut().value(x));
        }
        Cap cap = outlook.cap(index).orElseThrow();
        double floor = cap.cut().unit() * cap.assured(1 - risk, 0, 0).value(x);
        Moments own = goal.table().at(x);
        return floor > hope && (own.count() == 0 || goal.table().unit() * own.mean() > data.limit(index));
    }

    private SmoothFunction assured(Cap cap, double discrepancy) {
        return cap.assured(risk, flattery(cap.forecast()), discrepancy);
    }

    /** See {@link Belief#flattery}. */
    double flattery(Forecast forecast) {
        return belief.map(one -> one.flattery(forecast)).orElse(0.0);
    }
}
