package dev.inbounds.cli.internal.measure;

import dev.inbounds.bench.internal.campaign.CampaignFile;
import dev.inbounds.bench.internal.campaign.CampaignRunner;
import dev.inbounds.bench.internal.jmh.JmhSuite;
import dev.inbounds.bench.internal.lp.BuiltInInstances;
import dev.inbounds.bench.internal.lp.LpComparison;
import dev.inbounds.bench.internal.results.Claim;
import dev.inbounds.cli.internal.console.Invocation;
import dev.inbounds.cli.internal.options.Candidates;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(description = "Run the main job: the convergence campaign, the LP comparison, JMH and the report.")
public final class BenchmarkCommand implements Callable<Integer> {
    private final Invocation invocation;

    @Option(
            names = "--preset",
            paramLabel = "quick|full",
            completionCandidates = Candidates.Presets.class,
            description = "How much to run (default: ${DEFAULT-VALUE}).")
    private String preset = "quick";

    @Option(
            names = "--out",
            required = true,
            paramLabel = "DIR",
            description = "The folder for results and report. Finished results there move into DIR/earlier-N.")
    private Path out = Path.of("");

    public BenchmarkCommand(Invocation invocation) {
        this.invocation = invocation;
    }

    @Override
    public Integer call() throws IOException {
        CampaignFile file = CampaignFile.preset(preset);
        Measurement job = new Measurement(
                file.campaign(),
                new CampaignRunner(Measurement.allCores(), file.timeout()),
                LpComparison.of(BuiltInInstances.all(), List.of()),
                preset.equals("quick") ? JmhSuite.quick() : JmhSuite.full());
        return job.runInto(out, Claim.Earlier.RESUME_UNFINISHED, invocation);
    }
}
