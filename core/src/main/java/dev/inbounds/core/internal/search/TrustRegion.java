package dev.inbounds.core.internal.search;

import dev.inbounds.core.internal.geometry.Vectors;
import dev.inbounds.core.internal.minimise.Box;
import dev.inbounds.core.internal.minimise.Minimiser;
import dev.inbounds.core.internal.minimise.Minimum;
import dev.inbounds.core.internal.model.Model;
import dev.inbounds.core.internal.model.Table;
import java.util.Arrays;

/** The trust region: how far to follow the model. Its minimum is sought in ever smaller boxes, for the surest gain. */
final class TrustRegion {
    /** A gain is marked down by this many of its standard deviations. */
    private static final double CAUTION = 0.5;

    /** In radii. Much shorter steps stay among the data, where caution would only hold the answer off the best guess. */
    private static final double SHORT = 0.3;

    /** Each box is half as wide as the last step was long, so the last is a hundredth of the first at most. */
    private static final int MOST_BOXES = 7;

    /** The minimiser converges superlinearly, and the next round carries on from where it stops. */
    private static final int MOST_ITERATIONS = 12;

    /** A site is above the fit only if by more than this many standard errors. */
    private static final double SURE = 3;

    private TrustRegion() {}

    /**
     * The step from the aim's starting point.
     *
     * @param radius how far out the last batch was
     * @param reach the first box's half-width, in radii
     */
    static Minimum step(Aim aim, Minimiser minimiser, double radius, double reach) {
        Model model = aim.goal().model();
        Table table = aim.goal().table();
        double[] centre = aim.from();
        Minimum best = minimiser.minimise(model.mean(), Box.around(centre, 0), centre, 0);
        double bestBound = model.mean().value(centre);
        double halfWidth = reach * radius;
        for (int k = 0; k < MOST_BOXES && halfWidth > 0; k++) {
            Minimum minimum = minimiser.minimise(model.mean(), Box.around(centre, halfWidth), centre, MOST_ITERATIONS);
            double[] x = minimum.point();
            double length = Vectors.distance(x, centre);
            double caution = CAUTION * length / (length + SHORT * radius);
            double bound = model.mean().value(x) + caution * aim.doubtOfStep(minimum) + ignoredWall(model, table, x);
            if (bound < bestBound) {
                best = minimum;
                bestBound = bound;
            } else if (!Arrays.equals(best.point(), centre)) {
                break;
            }
            halfWidth =
                    Arrays.stream(Vectors.minus(x, centre)).map(Math::abs).max().orElseThrow() / 2;
        }
        return best;
    }

    /** The fit gives little weight to a wall, and may slope down into it. The nearest site tells if {@code x} is on one. */
    private static double ignoredWall(Model model, Table table, double[] x) {
        int nearest = -1;
        double least = Vectors.distance(x, model.centre());
        for (int i = 0; i < model.siteCount(); i++) {
            double distance = Vectors.distance(x, table.sites().get(i).x());
            if (distance < least) {
                least = distance;
                nearest = i;
            }
        }
        return nearest < 0
                ? 0
                : Math.max(
                        0,
                        model.atSite(nearest)
                                - model.mean().value(table.sites().get(nearest).x())
                                - SURE * model.errorAtSite(nearest));
    }
}
