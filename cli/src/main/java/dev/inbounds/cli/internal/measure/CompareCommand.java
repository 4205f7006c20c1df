package dev.inbounds.cli.internal.measure;

import dev.inbounds.cli.internal.console.Invocation;
import dev.inbounds.cli.internal.console.Numbers;
import dev.inbounds.core.problem.BadInputException;
import dev.inbounds.reports.internal.compare.Changes;
import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(description = "Compare two result folders, and exit with 1 on a regression.")
public final class CompareCommand implements Callable<Integer> {
    private final Invocation invocation;

    @Parameters(index = "0", paramLabel = "OLD_DIR", description = "The results to hold the new ones to.")
    private Path old = Path.of("");

    @Parameters(index = "1", paramLabel = "NEW_DIR", description = "The results of the same campaign after a change.")
    private Path now = Path.of("");

    @Option(
            names = "--threshold",
            paramLabel = "PERCENT",
            description = "A change of up to this much is noise, even if significant. Default: 10.")
    private double threshold = 10;

    @Option(
            names = "--timings",
            description = "Also fail on a significant slow-down: of JMH cases, or of solvers or LPs by over 3 times.")
    private boolean timings;

    @Option(names = "--json", description = "Print one JSON object.")
    private boolean json;

    public CompareCommand(Invocation invocation) {
        this.invocation = invocation;
    }

    @Override
    public Integer call() throws IOException {
        if (!(threshold >= 0) || Double.isInfinite(threshold)) {
            throw new BadInputException(
                    "--threshold is " + Numbers.exact(threshold) + ". Give a percentage of 0 or more, such as 10.");
        }
        Changes changes = Changes.between(old, now, threshold / 100, timings);
        changes.notes().forEach(invocation::warn);
        ChangesOutput output = new ChangesOutput(changes, threshold, timings);
        if (json) {
            output.printJson(invocation.out());
        } else {
            output.printText(invocation.out());
        }
        return changes.regressed() ? ExitCode.SOFTWARE : ExitCode.OK;
    }
}
