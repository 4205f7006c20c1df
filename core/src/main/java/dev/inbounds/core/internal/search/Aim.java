package dev.inbounds.core.internal.search;

import dev.inbounds.core.internal.minimise.Box;
import dev.inbounds.core.internal.minimise.Minimum;
import dev.inbounds.core.internal.minimise.Narrowed;
import dev.inbounds.core.internal.minimise.Projection;
import dev.inbounds.core.internal.minimise.SmoothFunction;
import dev.inbounds.core.internal.minimise.WeightedSum;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/**
 * What one round minimises. That is the loss, within the noisy constraints as they are fitted. While one of those is out
 * of reach, it is that constraint, within the others.
 */
final class Aim {
    private final Narrowed open;
    private final Forecast goal;
    private final List<Cap> caps;
    private final double[] from;

    private Aim(Narrowed open, Forecast goal, List<Cap> caps, double[] from) {
        this.open = open;
        this.goal = goal;
        this.caps = caps;
        this.from = from;
    }

    /** Takes on the caps that can be met this near to the fits' centre, nearest first. Empty if nothing shows the way. */
    static Optional<Aim> of(Outlook outlook, double[] centre, double halfWidth) {
        Box reach = Box.around(centre, halfWidth);
        double[] from = centre;
        List<Cap> kept = new ArrayList<>();
        List<Forecast> missed = new ArrayList<>();
        for (Cap cap : outlook.caps().stream()
                .sorted(Comparator.comparingDouble(cap -> cap.cut().value(centre)))
                .toList()) {
            kept.add(cap);
            Narrowed cut = within(outlook.open(), kept);
            double[] nearest = Projection.onto(cut, reach, centre, centre);
            if (cut.contains(nearest)) {
                from = nearest;
            } else {
                missed.add(kept.remove(kept.size() - 1).forecast());
            }
        }
        double[] start = from;
        return missed.stream().findFirst().or(outlook::loss).map(goal -> new Aim(outlook.open(), goal, kept, start));
    }

    private static Narrowed within(Narrowed open, List<Cap> caps) {
        return open.and(caps.stream().map(Cap::cut).toList());
    }

    /** Where observations may go. They need not meet the caps, which are best learnt from both sides. */
    Narrowed open() {
        return open;
    }

    /** Where the minimum may lie. Its last constraints are the caps. */
    Narrowed allowed() {
        return within(open, caps);
    }

    /** Whether a site is allowed by its own observations too, which count for more than a fit made elsewhere. */
    boolean allowsSite(int site, double luck) {
        return allowed().contains(goal.table().sites().get(site).x())
                && caps.stream().allMatch(cap -> cap.isMetAtSite(site, luck));
    }

    Forecast goal() {
        return goal;
    }

    List<Cap> caps() {
        return caps;
    }

    /** The allowed point nearest to the fits' centre; not a copy. */
    double[] from() {
        return from;
    }

    /** What one unit of each cap's model is worth in the goal's, at a minimum over the allowed set. */
    double[] prices(Minimum minimum) {
        double[] multipliers = minimum.multipliers();
        double[] prices = new double[caps.size()];
        Arrays.setAll(
                prices,
                i -> multipliers[open.constraintCount() + i] / caps.get(i).cut().unit());
        return prices;
    }

    /** The standard deviation of the change in the goal, with the caps at their prices, on the way to a minimum. */
    double doubtOfStep(Minimum minimum) {
        double doubt = goal.model().doubtOfChange(from, minimum.point());
        double[] prices = prices(minimum);
        for (int i = 0; i < prices.length; i++) {
            double own = prices[i] * caps.get(i).forecast().model().doubtOfChange(from, minimum.point());
            doubt = Math.sqrt(doubt * doubt + own * own);
        }
        return doubt;
    }

    /** The goal's mean plus the caps' at their prices. Only the known constraints hold its minimum. */
    SmoothFunction lagrangian(Minimum minimum) {
        WeightedSum sum = WeightedSum.of(goal.model().mean());
        double[] prices = prices(minimum);
        for (int i = 0; i < prices.length; i++) {
            sum = sum.plus(prices[i], caps.get(i).forecast().model().mean());
        }
        return sum;
    }
}
