package dev.inbounds.core.internal.search;

import dev.inbounds.core.internal.geometry.Vectors;
import dev.inbounds.core.internal.model.Table;
import dev.inbounds.core.solver.FeasibleSet;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.random.RandomGenerator;

/** Chooses the points of each batch, and keeps the radius at which candidates for the next are drawn. */
final class Planner {
    /** In the unit box. Starting small costs a round or two; starting on a wall can cost the run. */
    private static final double FIRST_RADIUS = 0.15;

    /** The radius follows the picks, by at most these factors a round. */
    private static final double SHRINK = 0.5;

    private static final double GROW = 1.7;

    /** Candidates lie within this many doublings of the radius, either way. */
    private static final double SPAN = 1.3;

    /** This share of a batch is spread evenly, whatever the model says, so that a wrong model is found out. */
    private static final double EVEN_SHARE = 0.2;

    /** Beyond two candidates a pick, so that a small batch has a choice too. */
    private static final int SPARE_CANDIDATES = 40;

    private static final int FEWEST_PICKS_WITH_CHECK = 3;

    /** Each pending point costs as much as a pick. This many show what is already covered. */
    private static final int MOST_PENDING = 200;

    private final FeasibleSet set;
    private final Table tried;
    private final RandomGenerator random;
    private double radius = FIRST_RADIUS;
    private List<double[]> lastPicks = List.of();
    private double[] lastRetreat = {};

    Planner(FeasibleSet set, Data data, RandomGenerator random) {
        this.set = set;
        this.tried = data.failures();
        this.random = random;
    }

    double radius() {
        return radius;
    }

    /** A second retreat to one site shows that it lies in a dip much narrower than the batches. */
    void retreatTo(double[] site) {
        if (Arrays.equals(site, lastRetreat)) {
            radius *= SHRINK * SHRINK;
            lastPicks = List.of();
        }
        lastRetreat = site;
    }

    /** With no model: the centre twice, for the noise, and pairs at three radii. While nothing varies, they widen. */
    List<double[]> explore(double[] centre, int picks) {
        if (tried.sites().size() > 1) {
            // The last batch reached out to twice its radius. Its points show that, even if another run chose them.
            double reached = tried.sites().stream()
                    .mapToDouble(site -> Vectors.distance(site.x(), centre))
                    .max()
                    .orElseThrow();
            radius = Math.min(Math.sqrt(centre.length) / 2, Math.max(reached, 2 * radius));
        }
        Candidates candidates = new Candidates(set, centre, random);
        List<double[]> chosen = candidates.points();
        if (tried.at(centre).count() == 0) {
            chosen.addAll(List.of(centre, centre));
        }
        for (int k = 0; chosen.size() < picks; k++) {
            candidates.addDense(Math.scalb(radius, 1 - k % 3));
        }
        return chosen.subList(0, picks);
    }

    /** The incumbent, to check the model's promise; some even pairs; and then whatever teaches most. */
    List<double[]> plan(Belief belief, int picks, double replicates, List<double[]> pending) {
        double[] x = belief.incumbent().point();
        List<double[]> rivals =
                belief.rivals().stream().map(rival -> rival.minimum().point()).toList();
        Candidates candidates = new Candidates(belief.aim().open(), x, random);
        List<double[]> points = candidates.points();
        // A tiny batch would otherwise do nothing but check.
        if (picks >= FEWEST_PICKS_WITH_CHECK) {
            points.add(x);
        }
        while (points.size() <= picks * EVEN_SHARE - 1) {
            candidates.addDense(radius);
        }
        int fixed = points.size();
        addChoices(candidates, belief, rivals, picks);
        points.addAll(rivals);
        points.addAll(lastPicks);

        if (tried.varies()) {
            // To the design, a place with no values looks like the most promising of all.
            List<double[]> safe = points.stream()
                    .filter(point -> Hazard.looksSafe(tried, point))
                    .toList();
            if (!safe.isEmpty()) {
                fixed = (int)
                        points.stream().limit(fixed).filter(safe::contains).count();
                points = new ArrayList<>(safe);
            }
        }
        int choices = points.size();
        points.addAll(pending.subList(0, Math.min(MOST_PENDING, pending.size())));
        Picker picker = new Picker(belief, rivals, points, replicates);
        for (int k = choices; k < points.size(); k++) {
            picker.take(k);
        }
        List<double[]> chosen = new ArrayList<>();
        while (chosen.size() < picks) {
            int pick = chosen.size() < fixed ? chosen.size() : picker.best(choices);
            picker.take(pick);
            chosen.add(points.get(pick));
        }
        if (picks >= FEWEST_PICKS_WITH_CHECK && tried.varies() && !Hazard.looksSafe(tried, x)) {
            // One pick shows whether it fails.
            chosen.set(picks - 1, x);
        }
        follow(x, chosen.subList(Math.min(fixed, picks), picks));
        lastPicks = chosen.stream().distinct().toList();
        return chosen;
    }

    private void addChoices(Candidates candidates, Belief belief, List<double[]> rivals, int picks) {
        double[] x = belief.incumbent().point();
        List<double[]> steps =
                rivals.stream().map(rival -> Vectors.minus(rival, x)).toList();
        double[] downhill = belief.aim().lagrangian(belief.ofMean()).gradient(x);
        Vectors.normalise(downhill);
        Vectors.scale(downhill, -1);
        for (int k = 0; candidates.points().size() < 2 * picks + SPARE_CANDIDATES; k++) {
            double distance = radius * StrictMath.pow(2, SPAN * random.nextDouble(-1, 1));
            switch (k % 6) {
                case 0, 3 -> candidates.addAlong(distance, steps);
                case 1, 4 -> candidates.addOnFace(distance, downhill);
                case 2 -> candidates.addDense(distance);
                default -> candidates.addSparse(distance);
            }
        }
    }

    private void follow(double[] x, List<double[]> picks) {
        picks.stream()
                .mapToDouble(pick -> Vectors.distance(pick, x))
                .filter(distance -> distance > 0)
                .map(distance -> distance * distance)
                .average()
                .ifPresent(square -> radius = Math.max(SHRINK * radius, Math.min(GROW * radius, Math.sqrt(square))));
    }
}
