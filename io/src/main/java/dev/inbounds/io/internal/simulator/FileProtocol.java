package dev.inbounds.io.internal.simulator;

import dev.inbounds.core.problem.Outcome;
import dev.inbounds.core.problem.Request;
import dev.inbounds.core.problem.Values;
import dev.inbounds.io.internal.results.FileOutput;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.function.Consumer;

/**
 * One process for each observation, with the point in a file, as NOMAD runs a black box.
 *
 * @param launch how to run it
 * @param children starts and ends its processes
 * @param values what each variable may be
 * @param notes takes what the user should know
 * @param rows takes each line that was read as a reply
 */
record FileProtocol(
        Launch launch, Children children, List<Values> values, Consumer<String> notes, Consumer<String> rows)
        implements Protocol {
    @Override
    public Attempt ask(Request request) throws IOException, InterruptedException {
        Path file = children.newFile();
        try {
            FileOutput.write(file, line(request.x()).getBytes(StandardCharsets.UTF_8));
            Map<String, String> seed =
                    Map.of("INBOUNDS_SEED", Integer.toString(request.random().seed()));
            return run(children.start(List.of(file.toString()), seed, this::read));
        } finally {
            children.delete(file);
        }
    }

    /** Only numbers fit, so a label is its position. */
    private String line(double[] x) {
        StringJoiner line = new StringJoiner(" ", "", "\n");
        for (int j = 0; j < x.length; j++) {
            line.add(
                    values.get(j).isLabels()
                            ? Integer.toString((int) x[j])
                            : values.get(j).format(x[j]));
        }
        return line.toString();
    }

    private Optional<Outcome> read(String line) {
        Optional<Outcome> reply = launch.replies().ofRow(line, notes);
        if (reply.isPresent()) {
            rows.accept(line);
        }
        return reply;
    }

    private Attempt run(Child child) throws InterruptedException {
        child.closeInput();
        child.awaitEnd(launch.timeout(), child::cannotReply);
        if (!child.process().isAlive() && child.process().exitValue() == 0) {
            children.stop(child);
            child.drain();
            Optional<Outcome> reply = child.queued();
            if (reply.isPresent()) {
                if (child.queued().isPresent()) {
                    notes.accept("The simulator printed several lines of numbers, and the first was taken as the value."
                            + " If that one is log, print it to standard error and run again.");
                }
                return Attempt.replied(reply.get(), child);
            }
        }
        return Attempt.unanswered(child, children, launch, "");
    }
}
