package dev.inbounds.cli.internal.measure;

import dev.inbounds.bench.internal.lp.BuiltInInstances;
import dev.inbounds.bench.internal.lp.InstanceFile;
import dev.inbounds.bench.internal.lp.LpComparison;
import dev.inbounds.bench.internal.lp.LpInstance;
import dev.inbounds.bench.internal.lp.ProblemInstances;
import dev.inbounds.cli.internal.console.Invocation;
import dev.inbounds.cli.internal.options.Candidates;
import dev.inbounds.core.internal.registry.Registry;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(description = "Compare the LP backends' answers and times, and draw the report.")
public final class LpCommand implements Callable<Integer> {
    private final Invocation invocation;

    @Parameters(
            arity = "0..1",
            paramLabel = "FILE.json",
            description = "Your own direction LPs (default: the built-in set).")
    private @Nullable Path file;

    @Option(
            names = "--lp",
            split = ",",
            paramLabel = "B",
            completionCandidates = Candidates.Backends.class,
            description = "LP backends, with commas between (default: all).")
    private List<String> backends = new ArrayList<>();

    @Option(
            names = "--problem",
            paramLabel = "PROBLEM",
            completionCandidates = Candidates.Problems.class,
            description = "Use the LPs of seeded runs on this problem; repeat for more.")
    private List<String> problems = new ArrayList<>();

    @Mixin
    private Destination destination = new Destination();

    public LpCommand(Invocation invocation) {
        this.invocation = invocation;
    }

    @Override
    public Integer call() throws IOException {
        // A misspelt backend is refused before any problem is run.
        backends.forEach(Registry.backends()::named);
        return destination.fill(new Measurement(LpComparison.of(instances(), backends), null), invocation);
    }

    private List<LpInstance> instances() {
        if (file == null && problems.isEmpty()) {
            return BuiltInInstances.all();
        }
        return ProblemInstances.after(file == null ? List.of() : InstanceFile.read(file), problems, invocation.err());
    }
}
