package dev.inbounds.core.internal.search;

import dev.inbounds.core.internal.batch.Batch;
import dev.inbounds.core.problem.BadInputException;
import dev.inbounds.core.solver.Run;
import dev.inbounds.core.solver.Setting;
import dev.inbounds.core.solver.Solver;
import dev.inbounds.core.solver.Status;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;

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

    @Override
    public OptionalDouble confidence() {
        return OptionalDouble.of(confidence);
    }

    @Override
    public boolean usesEarlierObservations() {
        return true;
    }

    @Override
    public List<Setting> settings() {
        return List.of(new Setting(
                CONFIDENCE, "The chance that the answer meets all noisy constraints (" + USUAL_CONFIDENCE + ")."));
    }

    @Override
    public DefaultSolver with(Map<String, Double> values) {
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

    /** The ask-and-tell form of a run. It reads the run's problem and earlier data, and observes nothing. */
    public Rounds open(Run run, boolean commonRandomNumbers) {
        return new Rounds(run, commonRandomNumbers, confidence);
    }

    @Override
    public Status solve(Run run) {
        Rounds rounds = open(run, run.allowsCommonRandomNumbers());
        while (!rounds.isOver()) {
            for (Batch batch : rounds.ask(List.of())) {
                rounds.tell(batch, observe(run, batch));
            }
            rounds.learn();
        }
        return rounds.conclude();
    }

    private static double[][][] observe(Run run, Batch batch) {
        return batch.sharesSeeds()
                ? new double[][][] {run.observeTogether(batch.points(), batch.replicates()[0])}
                : run.observeOutputs(batch.points(), batch.replicates());
    }
}
