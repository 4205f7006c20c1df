package dev.inbounds.io.internal.simulator;

import dev.inbounds.core.problem.Outcome;
import java.util.Optional;

/**
 * An outcome, with what a person needs to mend a failure.
 *
 * @param outcome what was observed
 * @param evidence after a failure, the exit status and last words as lines to append to a message
 */
record Attempt(Outcome outcome, String evidence) {
    /** What a shell or a launcher exits with when a program is missing. */
    private static final int NOT_FOUND = 127;

    /** The outcome that a child gave. */
    static Attempt replied(Outcome outcome, Child child) {
        if (outcome.failure().isEmpty()) {
            return new Attempt(outcome, "");
        }
        Process process = child.process();
        String status = process.isAlive() ? "none, it was still running" : Integer.toString(process.exitValue());
        return new Attempt(outcome, "\n  Exit status: " + status + child.lastWords());
    }

    /** Stops a child that gave no value, and says why it gave none. The hint is added to a timeout. */
    static Attempt unanswered(Child child, Children children, Launch launch, String hint) throws InterruptedException {
        boolean running = child.process().isAlive();
        Optional<String> closed = child.closedPipe();
        children.stop(child);
        child.closeInput();
        int status = running ? 0 : child.process().exitValue();
        children.requireOpenAfter(status);
        child.drain();
        String cause;
        if (child.hasOverflowed()) {
            cause = "a line of its output passed the limit of 1 MB";
        } else if (running && closed.isPresent()) {
            cause = "it closed its " + closed.get() + " without replying";
        } else if (running) {
            cause = "it gave no reply within the timeout" + hint;
        } else {
            cause = status == 0 ? "it ended without printing a value" : "it ended with exit status " + status;
        }
        return new Attempt(
                Outcome.failed(cause),
                "\n  Exit status: " + (running ? "none, it was stopped" : status) + child.lastWords()
                        + (running ? "" : advice(status, launch)));
    }

    private static String advice(int status, Launch launch) {
        if (status == 0 && launch.replies().hasSeveralNumbers()) {
            return launch.perObservation()
                    ? "\n  Print " + launch.replies().rowOrder() + " on one line, with spaces between and no labels."
                    : "\n  Print a line such as " + launch.replies().exampleLine()
                            + ". If the program reads its point from a file, set protocol = \"file\".";
        }
        return switch (status) {
            case 0 ->
                "\n  Print the value as a bare number on its own line, with no label or brackets. If the program"
                        + " reads its point from a file, set protocol = \"file\".";
            case NOT_FOUND ->
                "\n  A program was not found. If this is a script, check its #! line, and save it"
                        + " without Windows line ends.";
            default -> "";
        };
    }
}
