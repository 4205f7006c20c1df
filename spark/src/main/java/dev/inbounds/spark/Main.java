package dev.inbounds.spark;

import dev.inbounds.core.problem.BadInputException;
import dev.inbounds.io.internal.results.BadResultsException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import picocli.CommandLine;
import picocli.CommandLine.ExitCode;

/** The entry point for spark-submit. It turns what goes wrong into one message and an exit status. */
public final class Main {
    private Main() {}

    /** Runs the campaign. On success it returns, since YARN takes any call of exit for a failure. */
    public static void main(String[] args) {
        System.setProperty("java.awt.headless", "true");
        int status = new CommandLine(new Driver(List.of(args)))
                .setExpandAtFiles(false)
                .setExecutionExceptionHandler((e, command, parsed) -> explain(e))
                .execute(args);
        if (status != ExitCode.OK) {
            System.exit(status);
        }
    }

    private static int explain(Exception e) throws Exception {
        if (e instanceof BadInputException || e instanceof BadResultsException) {
            Driver.warn(String.valueOf(e.getMessage()));
            return ExitCode.USAGE;
        }
        if (e instanceof ClusterException) {
            Driver.warn(String.valueOf(e.getMessage()));
        } else if (e instanceof IOException || e instanceof UncheckedIOException) {
            Driver.warn("A file could not be read or written (" + e.getMessage()
                    + "). Check its permissions and the free space.");
        } else {
            throw e;
        }
        return ExitCode.SOFTWARE;
    }
}
