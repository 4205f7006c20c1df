package dev.inbounds.cli;

import dev.inbounds.reports.Report;
import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Parameters;

@Command(description = "Redraw the report of a result folder.")
final class ReportCommand implements Callable<Integer> {
    private final Invocation invocation;

    @Parameters(paramLabel = "DIR", description = "A folder written by bench, jmh or benchmark.")
    private Path folder = Path.of("");

    ReportCommand(Invocation invocation) {
        this.invocation = invocation;
    }

    @Override
    public Integer call() throws IOException {
        draw(folder, invocation);
        return ExitCode.OK;
    }

    /** Draws the report and prints its path, as every command that fills a result folder does last. */
    static void draw(Path folder, Invocation invocation) throws IOException {
        invocation.out().println(Report.write(folder).toAbsolutePath().normalize());
    }
}
