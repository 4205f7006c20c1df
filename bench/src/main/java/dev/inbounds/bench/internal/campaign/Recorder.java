package dev.inbounds.bench.internal.campaign;

import com.fasterxml.jackson.databind.MappingIterator;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.inbounds.bench.internal.scoring.Gap;
import dev.inbounds.core.problem.Sense;
import dev.inbounds.problems.NamedProblem;
import dev.inbounds.reports.internal.folder.CampaignWriter;
import dev.inbounds.reports.internal.folder.ProblemRow;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;

/**
 * Writes one problem's runs. With no known optimum, the best answer in the campaign stands in for it, so the runs wait
 * on disk until the last is over.
 */
final class Recorder {
    private static final String WAITING = "unscored.json";

    private static final ObjectMapper JSON = new ObjectMapper();

    private final CampaignWriter writer;
    private final Sense sense;
    private final ProblemRow problem;
    private final Path waiting;
    private double best;

    Recorder(NamedProblem named, CampaignWriter writer, Path folder) {
        this.writer = writer;
        this.sense = named.problem().sense();
        this.problem = Scenery.describe(named);
        this.waiting = folder.resolve(WAITING);
        this.best = problem.startValue();
        writer.problem(problem, Scenery.contours(named));
    }

    void add(Outcome outcome) throws IOException {
        if (!awaitsBest()) {
            outcome.write(writer, new Gap(sense, problem.startValue(), problem.optimum()));
            return;
        }
        if (sense.sign() * (outcome.run().mean() - best) < 0) {
            best = outcome.run().mean();
        }
        Files.write(waiting, JSON.writeValueAsBytes(outcome), StandardOpenOption.CREATE, StandardOpenOption.APPEND);
    }

    /** Called after the problem's last run. */
    void finish() throws IOException {
        if (!awaitsBest()) {
            return;
        }
        Gap gap = new Gap(sense, problem.startValue(), best);
        try (MappingIterator<Outcome> outcomes = JSON.readerFor(Outcome.class).readValues(waiting.toFile())) {
            while (outcomes.hasNextValue()) {
                outcomes.nextValue().write(writer, gap);
            }
        }
        Files.delete(waiting);
    }

    private boolean awaitsBest() {
        return Double.isNaN(problem.optimum()) && !Double.isNaN(problem.startValue());
    }
}
