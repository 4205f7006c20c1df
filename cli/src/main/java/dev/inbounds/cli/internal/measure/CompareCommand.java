package dev.inbounds.cli.internal.measure;

import dev.inbounds.cli.internal.console.Invocation;
import dev.inbounds.cli.internal.console.Numbers;
import dev.inbounds.cli.internal.console.Table;
import dev.inbounds.core.problem.BadInputException;
import dev.inbounds.reports.internal.folder.ResultFolder;
import dev.inbounds.reports.internal.study.Comparison;
import dev.inbounds.reports.internal.study.Shift;
import dev.inbounds.reports.internal.text.Words;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(description = "Compare two campaigns, and exit with 1 on a significant regression.")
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

    public CompareCommand(Invocation invocation) {
        this.invocation = invocation;
    }

    @Override
    public Integer call() {
        if (!(threshold >= 0) || Double.isInfinite(threshold)) {
            throw new BadInputException(
                    "--threshold is " + Numbers.exact(threshold) + ". Give a percentage of 0 or more, such as 10.");
        }
        Comparison comparison = Comparison.of(read(old), read(now), threshold / 100);
        comparison.notes().forEach(invocation::warn);
        if (!comparison.regressions().isEmpty() || !comparison.improvements().isEmpty()) {
            Table table = new Table().row("Change", "Solver", "Problem", "Measure", "Old", "New", "p");
            add(table, "worse", comparison.regressions());
            add(table, "better", comparison.improvements());
            table.print(invocation.out(), "");
            invocation.out().println();
        }
        invocation.out().println(verdict(comparison));
        if (comparison.blind() > 0) {
            invocation.warn(comparison.blind() + " of " + Words.count(comparison.tests(), "test")
                    + " had too few runs to show a change on their own. Run both campaigns with --seeds "
                    + comparison.seedsNeeded() + " or more.");
        }
        return comparison.regressions().isEmpty() ? ExitCode.OK : ExitCode.SOFTWARE;
    }

    private String verdict(Comparison comparison) {
        int found = comparison.regressions().size();
        if (found == 0 && comparison.blind() == comparison.tests()) {
            return "Too few seeds to tell whether anything got worse.";
        }
        return (found == 0 ? "No regression" : Words.count(found, "regression")) + " in "
                + Words.count(comparison.tests(), "test") + ", at a significance level of 5% and a threshold of "
                + Numbers.exact(threshold) + "%.";
    }

    private static Comparison.Side read(Path folder) {
        return new Comparison.Side(folder.toString(), new ResultFolder(folder).read());
    }

    private static void add(Table table, String way, List<Comparison.Change> changes) {
        for (Comparison.Change change : changes) {
            Shift shift = change.shift();
            table.row(
                    way,
                    shift.solver(),
                    shift.place(),
                    shift.measure(),
                    shift.before(),
                    shift.after(),
                    Words.number(change.p(), 2));
        }
    }
}
