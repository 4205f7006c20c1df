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

    private final FeasibleSet set;
    private final Table table;
    private final RandomGenerator random;
    private double radius = FIRST_RADIUS;
    private List<double[]> lastPicks = List.of();
    private double[] lastRetreat = {};

    Planner(FeasibleSet set, Table table, RandomGenerator random) {
        this.set = set;
        this.table = table;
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
        if (table.sites().size() > 1) {
            radius = Math.min(Math.sqrt(centre.length) / 2, 2 * radius);
        }
        Candidates candidates = new Candidates(set, centre, random);
        List<double[]> chosen = candidates.points();
        if (table.at(centre).count() == 0) {
            chosen.addAll(List.of(centre, centre));
        }
        for (int k = 0; chosen.size() < picks; k++) {
            candidates.addDense(Math.scalb(radius, 1 - k % 3));
        }
        return chosen.subList(0, picks);
    }

    /** The incumbent, to check the model's promise; some even pairs; and then whatever teaches most. */
    List<double[]> plan(Belief belief, int picks, double replicates) {
        double[] x = belief.incumbent().point();
        List<double[]> rivals =
                belief.rivals().stream().map(rival -> rival.minimum().point()).toList();
        Candidates candidates = new Candidates(set, x, random);
        List<double[]> points = candidates.points();
        points.add(x);
        while (points.size() <= picks * EVEN_SHARE - 1) {
            candidates.addDense(radius);
        }
        int fixed = points.size();
        addChoices(candidates, belief, rivals, picks);
        points.addAll(rivals);
        points.addAll(lastPicks);

        Design design = new Design(belief.model(), table, x, rivals, points, replicates);
        List<double[]> chosen = new ArrayList<>();
        while (chosen.size() < picks) {
            int pick = chosen.size() < fixed ? chosen.size() : design.best();
            design.take(pick);
            chosen.add(points.get(pick));
        }
        follow(x, chosen.subList(Math.min(fixed, picks), picks));
        lastPicks = chosen.stream().distinct().toList();
        return chosen;
    }

    private void addChoices(Candidates candidates, Belief belief, List<double[]> rivals, int picks) {
        double[] x = belief.incumbent().point();
        List<double[]> steps =
                rivals.stream().map(rival -> Vectors.minus(rival, x)).toList();
        double[] downhill = belief.model().mean().gradient(x);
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
