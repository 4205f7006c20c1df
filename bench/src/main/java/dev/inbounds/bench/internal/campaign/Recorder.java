package dev.inbounds.bench.internal.campaign;

import dev.inbounds.bench.internal.scoring.Gap;
import dev.inbounds.core.problem.Sense;
import dev.inbounds.io.internal.results.CampaignWriter;
import dev.inbounds.io.internal.results.ProblemRow;
import dev.inbounds.problems.NamedProblem;
import java.io.IOException;
import java.nio.file.Path;

/**
 * Writes one problem's runs. With no known optimum, the best feasible answer in the campaign stands in for it, so the runs wait
 * on disk until the last is over.
 */
final class Recorder {
    private final Gap scale;
    private final ProblemRow problem;
    private final Unscored unscored;
    private double best;
    private boolean allAnswered = true;

    Recorder(NamedProblem named, Path folder) {
        this(ProblemSummary.describe(named), ProblemSummary.gap(named).startViolates(), folder);
    }

    Recorder(ProblemRow problem, boolean startViolates, Path folder) {
        Sense sense = problem.maximize() ? Sense.MAXIMIZE : Sense.MINIMIZE;
        this.problem = problem;
        this.scale = new Gap(sense, problem.startValue(), problem.optimum(), startViolates);
        this.unscored = new Unscored(folder, problem.problem());
        this.best = scale.startViolates() ? Double.NaN : problem.startValue();
    }

    ProblemRow problem() {
        return problem;
    }

    Unscored unscored() {
        return unscored;
    }

    boolean awaitsBest() {
        return Double.isNaN(problem.optimum()) && !Double.isNaN(problem.startValue());
    }

    void add(Outcome outcome, CampaignWriter writer) throws IOException {
        if (awaitsBest()) {
            unscored.add(outcome);
        } else {
            outcome.write(writer, scale);
        }
    }

    /** Called after the problem's last run. The waiting runs stay if a retry or another shard may do better. */
    void finish(CampaignWriter writer, boolean hasAllRuns) throws IOException {
        unscored.forEach(outcome -> {
            allAnswered &= outcome.run().hasAnswer();
            double mean = outcome.run().mean();
            if (!outcome.run().violates()
                    && (Double.isNaN(best) || scale.sense().sign() * (mean - best) < 0)) {
                best = mean;
            }
        });
        Gap gap = scale.towards(best);
        unscored.forEach(outcome -> outcome.write(writer, gap));
        if (allAnswered && hasAllRuns) {
            unscored.delete();
        }
    }
}
