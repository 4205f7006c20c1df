package dev.inbounds.cli;

import dev.inbounds.bench.internal.campaign.Campaign;
import dev.inbounds.core.Optimizer;
import dev.inbounds.core.internal.registry.Registry;
import dev.inbounds.core.solver.Solver;
import dev.inbounds.problems.Catalogue;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(description = "Run problems by solvers by backends by seeds, and draw the report.")
final class BenchCommand implements Callable<Integer> {
    private final Invocation invocation;

    @Option(
            names = "--problem",
            paramLabel = "PROBLEM",
            description = "A name or a file; repeat for more (default: the standard suite).")
    private List<String> problems = new ArrayList<>();

    @Option(names = "--solver", paramLabel = "S", description = "A solver; repeat for more (default: all).")
    private List<String> solvers = new ArrayList<>();

    @Option(names = "--lp", paramLabel = "B", description = "An LP backend; repeat for more (default: as for solve).")
    private List<String> backends = new ArrayList<>();

    @Option(
            names = "--budget",
            paramLabel = "N",
            converter = Count.class,
            description = "The most observations in a run (default: ${DEFAULT-VALUE}).")
    private long budget = 10_000;

    @Option(names = "--seeds", paramLabel = "K", description = "Runs of each kind (default: ${DEFAULT-VALUE}).")
    private int seeds = 5;

    @Option(
            names = "--seed",
            paramLabel = "BASE",
            converter = Count.class,
            description = "The seed from which each run's is derived (default: ${DEFAULT-VALUE}).")
    private long baseSeed = 1;

    @Option(names = "--threads", paramLabel = "N", description = "Runs at a time (default: all cores).")
    private int threads = Measurement.allCores();

    @Mixin
    private Destination destination = new Destination();

    BenchCommand(Invocation invocation) {
        this.invocation = invocation;
    }

    @Override
    public Integer call() throws IOException {
        List<String> names = problems.isEmpty() ? Catalogue.standardSuite() : problems;
        List<String> allSolvers =
                Registry.solvers().all().stream().map(Solver::name).toList();
        String defaultBackend = Optimizer.withBudget(budget).build().backend().name();
        Campaign campaign = new Campaign(
                names.stream().map(Catalogue.load()::resolve).toList(),
                solvers.isEmpty() ? allSolvers : solvers,
                backends.isEmpty() ? List.of(defaultBackend) : backends,
                budget,
                seeds,
                baseSeed);
        int status = destination.fill(new Measurement(campaign, threads, null, null), invocation);
        campaign.problems().stream()
                .filter(named -> named.mean().isPresent() && named.optimum().isEmpty())
                .forEach(named -> invocation.warn(
                        "No optimum is known for " + named.name() + ", so its gaps are measured from the best run."));
        return status;
    }
}
