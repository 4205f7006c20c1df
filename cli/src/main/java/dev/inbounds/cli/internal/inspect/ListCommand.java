package dev.inbounds.cli.internal.inspect;

import dev.inbounds.cli.internal.console.Invocation;
import dev.inbounds.cli.internal.console.Table;
import dev.inbounds.cli.internal.options.Candidates;
import dev.inbounds.core.internal.registry.Registry;
import dev.inbounds.core.lp.LpBackend;
import dev.inbounds.core.problem.BadInputException;
import dev.inbounds.core.solver.Solver;
import dev.inbounds.problems.Catalogue;
import java.io.PrintStream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(description = "List the problems, the solvers with their settings, and the LP backends.")
public final class ListCommand implements Runnable {
    private final PrintStream out;

    @Parameters(
            arity = "0..1",
            paramLabel = "KIND",
            completionCandidates = Candidates.Kinds.class,
            description = "problems, solvers or backends (default: all).")
    private @Nullable String kind;

    public ListCommand(Invocation invocation) {
        this.out = invocation.out();
    }

    @Override
    public void run() {
        if (kind != null) {
            table(kind).print(out, "");
            return;
        }
        String separator = "";
        for (String each : new Candidates.Kinds()) {
            out.println(separator + each + ":");
            table(each).print(out, "  ");
            separator = System.lineSeparator();
        }
    }

    private static Table table(String kind) {
        return switch (kind) {
            case "problems" -> problems();
            case "solvers" -> solvers();
            case "backends" -> backends();
            default ->
                throw new BadInputException(
                        "There is no list of '" + kind + "'. Choose one of: problems, solvers, backends.");
        };
    }

    private static Table problems() {
        Catalogue catalogue = Catalogue.load();
        Table table = new Table();
        catalogue
                .names()
                .forEach(name -> table.row(name, catalogue.resolve(name).description()));
        return table;
    }

    private static Table solvers() {
        Table table = new Table();
        for (Solver solver : Registry.solvers().all()) {
            table.row(solver.name(), (solver.mayObserveOutside() ? "Baseline: " : "") + solver.description());
            solver.settings().forEach(setting -> table.row("  --set " + setting.name(), setting.description()));
        }
        return table;
    }

    private static Table backends() {
        Table table = new Table();
        for (LpBackend backend : Registry.backends().all()) {
            String caveat = backend.unavailableReason()
                    .map(reason -> " (cannot run here: " + reason + ")")
                    .orElse("");
            table.row(backend.name(), backend.description() + caveat);
        }
        return table;
    }
}
