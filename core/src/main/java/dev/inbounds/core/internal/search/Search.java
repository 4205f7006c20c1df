package dev.inbounds.core.internal.search;

import dev.inbounds.core.internal.geometry.Vectors;
import dev.inbounds.core.internal.minimise.Box;
import dev.inbounds.core.internal.minimise.Minimiser;
import dev.inbounds.core.internal.minimise.Minimum;
import dev.inbounds.core.internal.minimise.Narrowed;
import dev.inbounds.core.internal.minimise.Projection;
import dev.inbounds.core.internal.model.Model;
import dev.inbounds.core.internal.model.Site;
import dev.inbounds.core.internal.model.Table;
import dev.inbounds.core.internal.task.Task;
import dev.inbounds.core.solver.FeasibleSet;
import java.util.Arrays;
import java.util.Comparator;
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
    private final Data data;
    private final Table table;
    private final RandomGenerator random;
    private final Outlook.Source fits;
    private final Planner planner;
    private final Hazard hazard;
    private double[] centre;
    private Outlook outlook;
    private boolean hasRetreated;
    private @Nullable Belief belief;

    /** Starts from whatever the data hold. */
    public Search(FeasibleSet set, Data data, RandomGenerator random) {
        this.set = set;
        this.data = data;
        this.table = data.losses();
        hazard = new Hazard(data.failures(), set.dimension());
        this.random = random;
        fits = new Outlook.Source(data, set.dimension());
        planner = new Planner(set, data, random);
        centre = set.start();
        outlook = new Outlook(new Narrowed(set, List.of()), Optional.empty(), List.of());
        for (int k = 0; k < SETTLING_STEPS; k++) {
            learn();
        }
        // A run's radius follows its batches. Here there were none, so it follows batches that are only planned.
        for (int k = 0; k < SETTLING_STEPS && belief != null; k++) {
            int picks = new Schedule(set.dimension(), data.tries()).mostPicks();
            planner.plan(belief, picks, Math.max(1, (double) data.tries() / (4 * picks)), List.of());
            learn();
        }
    }

    /** Empty until the table has two points, and two observations that differ. */
    Optional<Belief> belief() {
        return Optional.ofNullable(belief);
    }

    /** How far out the last batch was. */
    double radius() {
        return planner.radius();
    }

    /** The latest fits. */
    Outlook outlook() {
        return outlook;
    }

    /** The points to observe next, each about this many times. A point may be there more than once. */
    public List<double[]> propose(int picks, double replicates, List<double[]> pending) {
        Task.report("planning the batch after " + data.tries() + " observations");
        return belief == null ? planner.explore(centre, picks) : planner.plan(belief, picks, replicates, pending);
    }

    /** Fits the table as it now is, and moves the incumbent. */
    public void learn() {
        learn(REACH);
    }

    /** The same after the last observations, when no one is left to check a step. False if it had to go back. */
    boolean settle() {
        learn(0);
        return !hasRetreated;
    }

    /** The best point so far; not a copy. */
    double[] incumbent() {
        return centre;
    }

    private void learn(double reach) {
        Task.report("fitting the model to " + data.tries() + " observations");
        if (hazard.alwaysFailsAt(centre)) {
            nearestSuccess().ifPresent(site -> centre = site);
        }
        if (table.sites().size() < 2 || data.outputs().stream().noneMatch(Table::varies)) {
            return;
        }
        Narrowed open =
                moveInside(new Narrowed(set, hazard.fence(centre).stream().toList()), reach);
        Optional<Aim> first = aimFrom(open, centre);
        Optional<double[]> retreat = first.flatMap(Search::surelyBetterSite);
        retreat.ifPresent(planner::retreatTo);
        hasRetreated = retreat.isPresent();
        Optional<Aim> aim = retreat.isPresent() ? aimFrom(open, retreat.get()) : first;
        belief = aim.map(one -> step(one, reach)).orElse(null);
    }

    private Optional<Aim> aimFrom(Narrowed open, double[] point) {
        outlook = fits.fit(open, point);
        return data.isBlind() ? Optional.empty() : Aim.of(outlook, point, REACH * planner.radius());
    }

    private Belief step(Aim aim, double reach) {
        Minimiser minimiser = new Minimiser(aim.allowed());
        Minimum incumbent = TrustRegion.step(aim, minimiser, planner.radius(), reach);
        centre = incumbent.point();
        // Between a box that holds the last batch and one that the batch holds.
        Box box = Box.around(centre, planner.radius() / Math.sqrt(Math.sqrt(centre.length)));
        Minimum ofMean = minimiser.minimise(aim.goal().model().mean(), box, incumbent, Rival.ITERATIONS);
        return new Belief(aim, incumbent, ofMean, Rival.of(aim, minimiser, box, ofMean, random));
    }

    /** Brings the centre into the narrowed set and returns that, or else returns the whole set. */
    private Narrowed moveInside(Narrowed narrowed, double reach) {
        if (reach > 0 && !narrowed.contains(centre)) {
            centre = Projection.onto(narrowed, Box.unit(centre.length), centre, centre);
        }
        return narrowed.contains(centre) ? narrowed : new Narrowed(set, List.of());
    }

    private Optional<double[]> nearestSuccess() {
        return table.sites().stream()
                .map(Site::x)
                .filter(set::contains)
                .min(Comparator.comparingDouble(x -> Vectors.distance(x, centre)));
    }

    /** After a step onto a wall, the way back is not the model's slope there but a point that was seen to be good. */
    private static Optional<double[]> surelyBetterSite(Aim aim) {
        Model model = aim.goal().model();
        Table table = aim.goal().table();
        double[] centre = aim.from();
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
            if (upper < bound && aim.allowsSite(i, LUCK)) {
                bound = upper;
                best = table.sites().get(i).x();
            }
        }
        return Optional.ofNullable(best);
    }
}
