package dev.inbounds.cli.internal.measure;

import dev.inbounds.bench.internal.campaign.Campaign;
import dev.inbounds.bench.internal.campaign.CampaignFile;
import dev.inbounds.bench.internal.campaign.CampaignRunner;
import dev.inbounds.bench.internal.campaign.Shard;
import dev.inbounds.cli.internal.console.Invocation;
import dev.inbounds.cli.internal.options.Candidates;
import dev.inbounds.cli.internal.options.Count;
import dev.inbounds.core.problem.BadInputException;
import dev.inbounds.problems.Catalogue;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(description = "Run problems by solvers by backends by seeds, and draw the report.")
public final class BenchCommand implements Callable<Integer> {
    private final Invocation invocation;

    @Option(names = "--config", paramLabel = "FILE.toml", description = "A campaign file. Options override its keys.")
    private @Nullable Path config;

    @Option(
            names = "--preset",
            paramLabel = "quick|full",
            completionCandidates = Candidates.Presets.class,
            description = "A campaign of the main job, in place of a file.")
    private @Nullable String preset;

    @Option(
            names = "--problem",
            paramLabel = "PROBLEM",
            completionCandidates = Candidates.Problems.class,
            description = "A name or a file; repeat for more (default: the standard suite).")
    private List<String> problems = new ArrayList<>();

    @Option(
            names = "--solver",
            paramLabel = "S",
            completionCandidates = Candidates.Solvers.class,
            description = "A solver; repeat for more (default: all).")
    private List<String> solvers = new ArrayList<>();

    @Option(
            names = "--lp",
            paramLabel = "B",
            completionCandidates = Candidates.Backends.class,
            description = "An LP backend; repeat for more (default: as for solve).")
    private List<String> backends = new ArrayList<>();

    @Option(
            names = "--budget",
            paramLabel = "N",
            converter = Count.class,
            description = "The most observations in a run; repeat for more (default: 10000).")
    private List<Long> budgets = new ArrayList<>();

    @Option(names = "--seeds", paramLabel = "K", description = "Runs of each kind (default: 7).")
    private @Nullable Integer seeds;

    @Option(
            names = "--seed",
            paramLabel = "BASE",
            converter = Count.class,
            description = "The seed from which each run's is derived (default: 1).")
    private @Nullable Long baseSeed;

    @Option(names = "--threads", paramLabel = "N", description = "Runs at a time (default: all cores).")
    private int threads = Measurement.allCores();

    @Option(
            names = "--timeout",
            paramLabel = "SECONDS",
            description = "Give up on a run after this long without an observation (default: 300).")
    private @Nullable Double timeout;

    @Option(
            names = "--shard",
            paramLabel = "I/N",
            description = "Make only part I of N, with I from 1. Merge the parts with report.")
    private @Nullable String shard;

    @Mixin
    private Destination destination = new Destination();

    public BenchCommand(Invocation invocation) {
        this.invocation = invocation;
    }

    @Override
    public Integer call() throws IOException {
        Shard part = shard == null ? null : Shard.parse(shard);
        CampaignFile file = file();
        Campaign campaign = new Campaign(
                problems.isEmpty()
                        ? file.problems()
                        : problems.stream().map(Catalogue.load()::resolve).toList(),
                solvers.isEmpty()
                        ? file.solvers()
                        : solvers.stream().map(file::solver).toList(),
                backends.isEmpty() ? file.backends() : backends,
                budgets.isEmpty() ? file.budgets() : budgets,
                seeds == null ? file.seeds() : seeds,
                baseSeed == null ? file.baseSeed() : baseSeed);
        CampaignRunner runner = new CampaignRunner(threads, timeout == null ? file.timeout() : timeout);
        int status = destination.fill(
                new Measurement(part == null ? campaign : campaign.only(part), runner, null, null), invocation);
        campaign.problems().stream()
                .filter(named -> named.mean().isPresent() && named.optimum().isEmpty())
                .forEach(named -> invocation.warn(
                        "No optimum is known for " + named.name() + ", so its gaps are measured from the best run."));
        return status;
    }

    private CampaignFile file() {
        if (config == null) {
            return preset == null ? CampaignFile.empty() : CampaignFile.preset(preset);
        }
        if (preset != null) {
            throw new BadInputException("Both --config and --preset name a campaign. Drop one.");
        }
        return CampaignFile.read(config);
    }
}
