package dev.inbounds.bench.internal.baselines;

import dev.inbounds.core.solver.Run;
import dev.inbounds.core.solver.Setting;
import dev.inbounds.core.solver.Status;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/** Draws feasible points blindly, and finds the best of them by successive halving. */
public final class RandomSearch extends Baseline {
    /** A set that this many draws miss is too small a part of its box to sample by rejection. */
    private static final int MOST_DRAWS = 200;

    private static final int MOST_IN_A_BATCH = 10_000;

    private static final class Candidate {
        private final double[] x;
        private double mean;
        private long count;

        Candidate(double[] x) {
            this.x = x;
        }

        void add(double newMean, long replicates) {
            if (!Double.isNaN(newMean)) {
                count += replicates;
                mean += (double) replicates / (double) count * (newMean - mean);
            }
        }
    }

    @Override
    public String name() {
        return "random-search";
    }

    @Override
    public String description() {
        return "Uniform feasible points, narrowed down by successive halving.";
    }

    @Override
    public List<Setting> settings() {
        return List.of(Choices.pointsSetting("4 times the square root of the budget"));
    }

    @Override
    Status solve(Run run, Choices choices) {
        int points = choices.points(run, 4 * Math.sqrt((double) run.remaining()));
        Sampler sampler = new Sampler(run, points);
        List<Candidate> field =
                new ArrayList<>(List.of(new Candidate(run.feasibleSet().start())));
        while (field.size() < points) {
            field.add(new Candidate(draw(run, sampler)));
        }
        int rounds = Math.max(1, Integer.SIZE - Integer.numberOfLeadingZeros(points - 1));
        for (int left = rounds; run.remaining() > 0; left = Math.max(1, left - 1)) {
            // What cannot pay for a whole round goes to the leaders.
            field.subList((int) Math.min(field.size(), run.remaining()), field.size())
                    .clear();
            long replicates = Math.max(1, run.remaining() / left / field.size());
            observe(run, field, replicates);
            field.sort(Comparator.comparing((Candidate candidate) -> candidate.count == 0)
                    .thenComparingDouble(candidate -> candidate.mean));
            run.recommend(field.get(0).x);
            field.subList((field.size() + 1) / 2, field.size()).clear();
        }
        return Status.BUDGET_SPENT;
    }

    private static void observe(Run run, List<Candidate> field, long replicates) {
        if (!run.isSimulated()) {
            field.forEach(candidate -> candidate.add(run.observeMean(candidate.x, replicates), replicates));
            return;
        }
        double[][] points = field.stream().map(candidate -> candidate.x).toArray(double[][]::new);
        int most = Math.max(1, MOST_IN_A_BATCH / points.length);
        for (long left = replicates; left > 0; left -= most) {
            double[][] values = run.observeTogether(points, (int) Math.min(left, most));
            for (int k = 0; k < points.length; k++) {
                for (double value : values[k]) {
                    field.get(k).add(value, 1);
                }
            }
        }
    }

    private static double[] draw(Run run, Sampler sampler) {
        double[] x = new double[run.feasibleSet().dimension()];
        for (int k = 0; k < MOST_DRAWS; k++) {
            Arrays.setAll(x, j -> run.random().nextDouble());
            if (run.feasibleSet().contains(x)) {
                return x;
            }
        }
        return sampler.project(x);
    }
}
