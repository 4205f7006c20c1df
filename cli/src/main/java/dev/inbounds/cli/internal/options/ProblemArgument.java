package dev.inbounds.cli.internal.options;

import dev.inbounds.core.problem.BadInputException;
import dev.inbounds.problems.Catalogue;
import dev.inbounds.problems.NamedProblem;
import java.util.function.Supplier;
import picocli.CommandLine.Parameters;

/** The problem that a command works on. */
public final class ProblemArgument {
    @Parameters(
            paramLabel = "PROBLEM",
            completionCandidates = Candidates.Problems.class,
            description = "A name from 'inbounds list problems', or a problem file.")
    private String given = "";

    public NamedProblem resolve() {
        return Catalogue.load().resolve(given);
    }

    /** Runs a job on the problem. The optimiser knows no file names, so its refusals get theirs here. */
    public <T> T naming(Supplier<T> job) {
        try {
            return job.get();
        } catch (BadInputException e) {
            String message = String.valueOf(e.getMessage());
            throw message.startsWith(given) ? e : new BadInputException(given + ": " + message, e);
        }
    }
}
