package dev.inbounds.core.internal.search;

import dev.inbounds.core.internal.geometry.Vectors;
import dev.inbounds.core.internal.minimise.Box;
import dev.inbounds.core.internal.minimise.Excess;
import dev.inbounds.core.internal.minimise.Minimiser;
import dev.inbounds.core.internal.minimise.Narrowed;
import dev.inbounds.core.internal.minimise.Projection;
import dev.inbounds.core.internal.minimise.SmoothFunction;
import dev.inbounds.core.internal.minimise.SquaredViolation;
import dev.inbounds.core.internal.model.Site;
import dev.inbounds.core.internal.model.Table;
import dev.inbounds.core.internal.statistics.Intervals;
import dev.inbounds.core.solver.Estimate;
import dev.inbounds.core.solver.NoisyEstimate;
import java.util.Arrays;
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

    /** Each point has its own shift, so standing back by one can uncover a larger. */
    private static final int MOST_ATTEMPTS = 6;

    private static final double OVERSHOOT = 1.1;

    /** Lowering ceilings in turn costs the square of their number, so more than this many are lowered together. */
    private static final int MOST_LOWERED_IN_TURN = 4;

    private final Data data;
    private final Outlook outlook;
    private final Optional<Belief> belief;
    private final double[] incumbent;
    private final double radius;
    private final double risk;
    private final List<Claim> claims;

    Assurance(Data data, Search search, double confidence) {
        this.data = data;
        outlook = search.outlook();
        belief = search.belief();
        incumbent = search.incumbent();
        radius = search.radius();
        // Bonferroni's rule, with at least the one tail of a two-sided interval: at 0.95, the interval meets the limit.
        risk = (1 - confidence) / Math.max(2, data.noisyCount());
        claims = outlook.caps().stream()
                .map(cap -> new Claim(cap, incumbent, flattery(cap.forecast()), risk))
                .toList();
    }

    /** The best point near the incumbent that is shown to meet the caps, or else the likeliest to meet them. */
    double[] answer() {
        double[] shifts = new double[claims.size()];
        Optional<double[]> first = Optional.empty();
        for (int attempt = 0; attempt < MOST_ATTEMPTS; attempt++) {
            Optional<double[]> best = bestWithin(outlook.open().and(ceilings(shifts)));
            if (best.isEmpty()) {
                break;
            }
            double[] x = best.get();
            if (claims.stream().allMatch(claim -> claim.isMet(x))) {
                return x;
            }
            first = first.or(() -> best);
            Arrays.setAll(
                    shifts, i -> Math.max(shifts[i], OVERSHOOT * claims.get(i).shift(x)));
        }
        return first.orElseGet(this::safest);
    }

    private List<SmoothFunction> ceilings(double[] shifts) {
        return IntStream.range(0, shifts.length)
                .mapToObj(i -> claims.get(i).ceiling(shifts[i]))
                .toList();
    }

    private Optional<double[]> bestWithin(Narrowed safe) {
        if (safe.contains(incumbent)) {
            return Optional.of(incumbent);
        }
        double[] nearest = Projection.onto(safe, Box.unit(incumbent.length), incumbent, incumbent);
        Optional<double[]> start = safe.contains(nearest)
                ? Optional.of(nearest)
                : data.losses().sites().stream()
                        .map(Site::x)
                        .sorted(Comparator.comparingDouble(x -> Vectors.distance(x, incumbent)))
                        .filter(safe::contains)
                        .findFirst();
        return start.map(x -> improved(safe, x));
    }

    /** The nearest safe point need not be the cheapest. Going at most twice as far keeps the trust region's caution. */
    private double[] improved(Narrowed safe, double[] start) {
        Box box = Box.around(incumbent, 2 * Vectors.distance(start, incumbent));
        return outlook.loss()
                .map(loss -> new Minimiser(safe)
                        .minimise(loss.model().mean(), box, start, ITERATIONS)
                        .point())
                .orElse(start);
    }

    /** Among the data, lowers each ceiling that is above its limit in turn, and makes no other one worse. */
    private double[] safest() {
        if (!isWithinReach()) {
            // The incumbent is already as near to the limits as the search can get.
            return incumbent;
        }
        List<SmoothFunction> ceilings = ceilings(new double[claims.size()]);
        Box box = Box.around(incumbent, radius / Math.sqrt(incumbent.length));
        if (ceilings.size() > MOST_LOWERED_IN_TURN) {
            return new Minimiser(outlook.open())
                    .minimise(new SquaredViolation(ceilings), box, incumbent, Rival.ITERATIONS)
                    .point();
        }
        double[] x = incumbent;
        for (SmoothFunction ceiling : ceilings) {
            double[] from = x;
            if (ceiling.value(from) > 0) {
                Narrowed noWorse = outlook.open()
                        .and(ceilings.stream()
                                .filter(other -> !other.equals(ceiling))
                                .map(other -> new Excess(other, Math.max(0, other.value(from)), 1))
                                .toList());
                x = new Minimiser(noWorse)
                        .minimise(ceiling, box, from, ITERATIONS)
                        .point();
            }
        }
        return x;
    }

    /** Whether the fits' means meet all the limits at the incumbent. */
    private boolean isWithinReach() {
        return belief.filter(Belief::pursuesLoss).isPresent();
    }

    /** Whether every noisy constraint is shown to be met at this point. */
    boolean covers(double[] x) {
        return estimates(x).stream().allMatch(NoisyEstimate::isShownMet);
    }

    /** Whether this many observations at the answer {@code x} would do better than the fits in showing a limit met. */
    boolean needsProof(double[] x, long observations) {
        return isWithinReach()
                && claims.stream()
                        .anyMatch(claim -> !claim.isMet(incumbent) && claim.wouldGainFrom(x, (double) observations));
    }

    /** Whether {@code x} is covered, or likely to be after this many more observations there. */
    boolean isWorthKeeping(double[] x, long more) {
        return claims.stream().allMatch(claim -> claim.isMet(x) || claim.isPromising(x, more));
    }

    /** What is known of each noisy constraint at this point. */
    List<NoisyEstimate> estimates(double[] x) {
        return IntStream.range(0, data.noisyCount())
                .mapToObj(i -> outlook.cap(i).map(cap -> fitted(cap, x)).orElseGet(() -> pooled(i)))
                .toList();
    }

    private NoisyEstimate fitted(Cap cap, double[] x) {
        Claim claim = claims.get(outlook.caps().indexOf(cap));
        return new NoisyEstimate(
                claim.mean(x), belief.filter(Belief::pursuesLoss).map(one -> one.multiplier(cap)), claim.isMet(x));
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
    boolean isHopeless() {
        return DeadEnd.isReached(data, outlook, belief, risk);
    }

    /** See {@link Belief#flattery}. */
    double flattery(Forecast forecast) {
        return belief.map(one -> one.flattery(forecast)).orElse(0.0);
    }
}
