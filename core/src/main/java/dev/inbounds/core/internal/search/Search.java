package dev.inbounds.core.internal.search;

import dev.inbounds.core.internal.geometry.Vectors;
import dev.inbounds.core.internal.minimise.Box;
import dev.inbounds.core.internal.minimise.Minimiser;
import dev.inbounds.core.internal.minimise.Minimum;
import dev.inbounds.core.internal.model.Fitter;
import dev.inbounds.core.internal.model.Model;
import dev.inbounds.core.internal.model.Table;
import dev.inbounds.core.solver.FeasibleSet;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;

/** The default solver's state between rounds. It observes nothing itself: it proposes points and reads a table. */
public final class Search {
    /** The best of hundreds of sites is lucky by about this many standard errors. */
    private static final double LUCK = 3;

    /** A table from elsewhere may have its optimum several steps from the start. */
    private static final int SETTLING_STEPS = 4;

    /** How far a step may go along each axis, in radii of the last batch. A polynomial is no guide beyond that. */
    private static final double REACH = 2;

    private final FeasibleSet set;
    private final Table table;
    private final RandomGenerator random;
    private final Fitter fitter;
    private final Planner planner;
    private double[] centre;
    private @Nullable Belief belief;

    /** Starts from whatever the table holds. */
    public Search(FeasibleSet set, Table table, RandomGenerator random) {
        this.set = set;
        this.table = table;
        this.random = random;
        fitter = new Fitter(table, set.dimension());
        planner = new Planner(set, table, random);
        centre = set.start();
        for (int k = 0; k < SETTLING_STEPS; k++) {
            learn();
        }
    }

    /** Empty until the table has two points, and two observations that differ. */
    Optional<Belief> belief() {
        return Optional.ofNullable(belief);
    }

    /** The points to observe next, each about this many times. A point may be there more than once. */
    public List<double[]> propose(int picks, double replicates) {
        return belief == null ? planner.explore(centre, picks) : planner.plan(belief, picks, replicates);
    }

    /** Fits the table as it now is, and moves the incumbent. */
    public void learn() {
        learn(REACH);
    }

    /** The same after the last observations, when no one is left to check a step: it may only go back. */
    void settle() {
        learn(0);
    }

    /** The best point so far; not a copy. */
    double[] incumbent() {
        return centre;
    }

    private void learn(double reach) {
        if (!table.varies() || table.sites().size() < 2) {
            return;
        }
        Model first = fitter.fit(centre);
        Optional<double[]> retreat = surelyBetterSite(first);
        retreat.ifPresent(planner::retreatTo);
        Model model = retreat.map(fitter::fit).orElse(first);
        Minimiser minimiser = new Minimiser(set);
        Minimum incumbent = TrustRegion.step(model, table, minimiser, planner.radius(), reach);
        centre = incumbent.point();
        // Between a box that holds the last batch and one that the batch holds.
        Box box = Box.around(centre, planner.radius() / Math.sqrt(Math.sqrt(centre.length)));
        Minimum ofMean = minimiser.minimise(model.mean(), box, incumbent, Rival.ITERATIONS);
        belief = new Belief(model, incumbent, ofMean, Rival.of(model, minimiser, box, ofMean, random), table.freedom());
    }

    /** After a step onto a wall, the way back is not the model's slope there but a point that was seen to be good. */
    private Optional<double[]> surelyBetterSite(Model model) {
        double[] best = null;
        double bound = model.mean().value(centre) - 2 * Vectors.norm(model.doubt(centre));
        for (int i = 0; i < model.siteCount(); i++) {
            if (Arrays.equals(table.sites().get(i).x(), centre)) {
                // The fit discounts a wall even at its centre, so the centre's own observations count too.
                bound = Math.max(bound, model.atSite(i) - LUCK * model.errorAtSite(i));
            }
        }
        for (int i = 0; i < model.siteCount(); i++) {
            // The fit may put a lone dip down to noise. A site that is twice as sure speaks for itself.
            double error = LUCK * model.errorAtSite(i);
            double upper = Math.min(model.atSite(i), model.seen(table.sites().get(i)) + error) + error;
            if (upper < bound && set.contains(table.sites().get(i).x())) {
                bound = upper;
                best = table.sites().get(i).x();
            }
        }
        return Optional.ofNullable(best);
    }
}
