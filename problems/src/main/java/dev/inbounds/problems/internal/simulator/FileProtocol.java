package dev.inbounds.problems.internal.simulator;

import dev.inbounds.core.problem.Outcome;
import dev.inbounds.core.problem.Request;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;

/** One process for each observation, with the point in a file, as NOMAD runs a black box. */
record FileProtocol(Launch launch, Children children, Consumer<String> notes) implements Protocol {
    @Override
    public Attempt ask(Request request) throws IOException, InterruptedException {
        Path file = children.newFile();
        try {
            Files.writeString(
                    file,
                    Arrays.stream(request.x()).mapToObj(Double::toString).collect(Collectors.joining(" ", "", "\n")));
            Map<String, String> seed =
                    Map.of("INBOUNDS_SEED", Integer.toString(request.random().seed()));
            return run(
                    children.start(List.of(file.toString()), seed, line -> Replies.ofRow(line, launch.noisy(), notes)));
        } finally {
            children.delete(file);
        }
    }

    private Attempt run(Child child) throws InterruptedException {
        child.closeInput();
        child.awaitEnd(launch.timeout());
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
