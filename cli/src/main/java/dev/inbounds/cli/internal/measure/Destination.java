package dev.inbounds.cli.internal.measure;

import dev.inbounds.bench.internal.results.FolderLock;
import dev.inbounds.cli.internal.console.Invocation;
import java.io.IOException;
import java.nio.file.Path;
import picocli.CommandLine.Option;

/** The options that say where results go. */
final class Destination {
    @Option(names = "--out", required = true, paramLabel = "DIR", description = "The folder for results and report.")
    private Path out = Path.of("");

    @Option(names = "--replace", description = "If DIR holds results, move them into DIR/earlier-N and go on.")
    private boolean replace;

    int fill(Measurement measurement, Invocation invocation) throws IOException {
        return measurement.runInto(out, replace ? FolderLock.Earlier.REPLACE : FolderLock.Earlier.RESUME, invocation);
    }
}
