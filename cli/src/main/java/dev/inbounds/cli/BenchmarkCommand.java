package dev.inbounds.cli;

import dev.inbounds.bench.internal.campaign.Preset;
import dev.inbounds.bench.internal.jmh.JmhSuite;
import dev.inbounds.bench.internal.lp.BuiltInInstances;
import dev.inbounds.bench.internal.lp.LpComparison;
import dev.inbounds.core.problem.BadInputException;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(description = "Run the main job: the convergence campaign, the LP comparison, JMH and the report.")
final class BenchmarkCommand implements Callable<Integer> {
    private final Invocation invocation;

    @Option(names = "--preset", paramLabel = "quick|full", description = "How much to run (default: ${DEFAULT-VALUE}).")
    private String preset = "quick";

    @Option(
            names = "--out",
            required = true,
            paramLabel = "DIR",
            description = "The folder for results and report. Results already there move into DIR/earlier-N.")
    private Path out = Path.of("");

    BenchmarkCommand(Invocation invocation) {
        this.invocation = invocation;
    }

    @Override
    public Integer call() throws IOException {
        Measurement job = switch (preset) {
            case "quick" -> job(Preset.QUICK, JmhSuite.quick());
            case "full" -> job(Preset.FULL, JmhSuite.full());
            default ->
                throw new BadInputException("There is no preset named '" + preset + "'. Choose one of: quick, full.");
        };
        return job.runInto(out, true, invocation);
    }

    private static Measurement job(Preset preset, JmhSuite suite) {
        return new Measurement(
                preset.campaign(), Measurement.allCores(), LpComparison.of(BuiltInInstances.all(), List.of()), suite);
    }
}
