package dev.inbounds.core.internal.search;

import dev.inbounds.core.problem.BadInputException;
import dev.inbounds.core.solver.Run;
import dev.inbounds.core.solver.Setting;
import dev.inbounds.core.solver.Solver;
import dev.inbounds.core.solver.Status;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;

/** Observes in batches, fits one model to everything seen, and steps to its minimum. Its only input is the budget. */
public final class DefaultSolver implements Solver {
    private static final String CONFIDENCE = "confidence";
    private static final double USUAL_CONFIDENCE = 0.95;

    private final double confidence;

    /** With the usual confidence. */
    public DefaultSolver() {
        this(USUAL_CONFIDENCE);
    }

    /** With answers that meet all the noisy constraints with at least this chance. */
    public DefaultSolver(double confidence) {
        if (!(confidence >= 0.5 && confidence < 1)) {
            throw new BadInputException("The confidence is " + confidence
                    + ". Give a chance of at least 0.5 and below 1, such as " + USUAL_CONFIDENCE + ".");
        }
        this.confidence = confidence;
    }

    /** The least chance that an answer meets all the noisy constraints. */
    public double confidence() {
        return confidence;
    }

    @Override
    public List<Setting> settings() {
        return List.of(new Setting(
                CONFIDENCE, "The chance that the answer meets all noisy constraints (" + USUAL_CONFIDENCE + ")."));
    }

    @Override
    public Solver with(Map<String, Double> values) {
        return new DefaultSolver(values.getOrDefault(CONFIDENCE, confidence));
    }

    @Override
    public boolean takesNoisyConstraints() {
        return true;
    }

    @Override
    public String name() {
        return "default";
    }

    @Override
    public String description() {
        return "Fits a model to all observations, and takes the next where they teach most.";
    }

    @Override
    public Status solve(Run run) {
        Data data = new Data(run.earlier(), run.noisyLimits());
        Observer observer = new Observer(run, data);
        Search search = new Search(run.feasibleSet(), data, run.random());
        Schedule schedule = new Schedule(run.feasibleSet().dimension(), run.remaining());
        Adviser adviser = new Adviser(run, data, search, confidence);
        adviser.recommend();
        Convergence convergence = new Convergence(data);
        while (convergence.isUnderWay()) {
            long left = run.remaining() - (adviser.needsProof(schedule.proof()) ? schedule.proof() : schedule.check());
            if (left <= 0) {
                break;
            }
            long size = data.isNoiseFree() ? Math.min(schedule.mostPicks(), left) : schedule.next(data.tries(), left);
            int picks = (int) Math.min(schedule.mostPicks(), size);
            observer.observe(search.propose(picks, (double) size / picks, List.of()), size, left);
            search.learn();
            adviser.recommend();
            convergence.note(search.belief());
        }
        // In two parts, so that a retreat from a failed check is checked too.
        for (int parts = 2; parts > 0 && run.remaining() > 0; parts--) {
            long size = data.isNoiseFree() ? 1 : Math.max(1, run.remaining() / parts);
            observer.observe(List.of(adviser.answer()), size, size);
            adviser.confirm();
        }
        return adviser.conclude(convergence.status());
    }

    /** Recommends the best point by the run's earlier observations alone. */
    public Status estimate(Run run) {
        Data data = new Data(run.earlier(), run.noisyLimits());
        if (!Signal.canBeJudged(data.losses(), run.feasibleSet().dimension())) {
            return Status.NOT_ENOUGH_DATA;
        }
        Search search = new Search(run.feasibleSet(), data, run.random());
        Adviser adviser = new Adviser(run, data, search, confidence);
        adviser.recommend();
        return adviser.conclude(Status.ESTIMATED);
    }

    /** The batch that would follow the run's earlier observations and those pending, in a random order. */
    public static List<double[]> suggest(Run run, List<double[]> pending, int size) {
        Search search = new Search(run.feasibleSet(), new Data(run.earlier(), run.noisyLimits()), run.random());
        int picks = Math.min(size, new Schedule(run.feasibleSet().dimension(), size).mostPicks());
        List<double[]> points = search.propose(picks, (double) size / picks, pending);
        List<double[]> batch = new ArrayList<>();
        for (int k = 0; k < size; k++) {
            batch.add(points.get(k % picks));
            // So that a drift in the lab is not taken for an effect of the settings.
            Collections.swap(batch, k, run.random().nextInt(k + 1));
        }
        return batch;
    }
}
