package dev.inbounds.core.internal.search;

import dev.inbounds.core.internal.statistics.Moments;
import java.util.Optional;

/** Tells a noisy constraint that cannot be met from one that has only not been met yet. */
final class DeadEnd {
    /** A constraint is beyond reach only if its excess is this many times what the search still hopes to gain. */
    private static final double HOPELESS = 10;

    /** Observations per variable before a limit is called out of reach. By then a blind search has been everywhere. */
    private static final int FEWEST = 20;

    private DeadEnd() {}

    /** Whether the incumbent is beyond a limit, but for this risk, and as near to it as the search can get. */
    static boolean isReached(Data data, Outlook outlook, Optional<Belief> belief, double risk) {
        boolean isExact = data.isNoiseFree() && !data.isBlind();
        if (!isExact && data.losses().all().count() < FEWEST * (outlook.open().dimension() + 1L)) {
            return false;
        }
        return data.isBlind()
                || belief.filter(one -> !one.pursuesLoss() && isStuck(one, outlook, risk))
                        .isPresent();
    }

    private static boolean isStuck(Belief belief, Outlook outlook, double risk) {
        Forecast goal = belief.aim().goal();
        double[] x = belief.incumbent().point();
        double hope = HOPELESS * belief.roomToImprove();
        double[] prices = belief.aim().prices(belief.ofMean());
        for (int i = 0; i < prices.length; i++) {
            // The other caps may be looser than they look.
            Cap other = belief.aim().caps().get(i);
            hope += prices[i]
                    * other.cut().unit()
                    * (other.assured(risk, 0, 0).value(x) - other.cut().value(x));
        }
        Cap cap = outlook.cap(goal.output() - 1).orElseThrow();
        double leastExcess = cap.cut().unit() * cap.assured(1 - risk, 0, 0).value(x);
        Moments own = goal.table().at(x);
        return leastExcess > hope
                && (own.count() == 0
                        || own.mean() > goal.model().toLoss(cap.cut().level()));
    }
}
