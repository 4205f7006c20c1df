package dev.inbounds.cli.internal.measure;

import dev.inbounds.bench.internal.campaign.Campaign;
import dev.inbounds.bench.internal.campaign.CampaignRunner;
import dev.inbounds.bench.internal.jmh.JmhSuite;
import dev.inbounds.bench.internal.lp.LpComparison;
import dev.inbounds.bench.internal.results.Environment;
import dev.inbounds.bench.internal.results.FolderLock;
import dev.inbounds.cli.internal.console.Invocation;
import dev.inbounds.io.internal.results.LpRow;
import dev.inbounds.io.internal.results.Manifest;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.ExitCode;

/** What the measuring commands share: any of a campaign, the LP comparison and JMH, into one folder, and then the report. */
record Measurement(
        @Nullable Campaign campaign,
        CampaignRunner runner,
        @Nullable LpComparison comparison,
        @Nullable JmhSuite suite) {
    /** A measurement with no campaign. */
    Measurement(@Nullable LpComparison comparison, @Nullable JmhSuite suite) {
        this(null, new CampaignRunner(1), comparison, suite);
    }

    static int allCores() {
        return Runtime.getRuntime().availableProcessors();
    }

    /** Returns the exit status. */
    int runInto(Path out, FolderLock.Earlier earlier, Invocation invocation) throws IOException {
        Manifest manifest = Environment.manifest(
                invocation.command(), campaign == null ? null : campaign.describe(Environment.code()));
        try (FolderLock lock = FolderLock.of(out, manifest, earlier, invocation.err())) {
            long failures = campaign == null ? 0 : runner.run(campaign, lock.folder(), invocation.err());
            if (comparison != null) {
                List<LpRow> solves = comparison.run(invocation.err());
                lock.folder().writeSolves(solves);
                BackendSummaryText.print(solves, invocation);
                invocation.out().flush();
            }
            try {
                if (suite != null) {
                    suite.run(lock.folder().jmhJson(), invocation.err());
                }
            } catch (RuntimeException e) {
                if (campaign != null) {
                    invocation.warn("JMH failed, so the report has no JMH figures.");
                    ReportCommand.draw(out, invocation);
                }
                throw e;
            }
            ReportCommand.draw(out, invocation);
            if (campaign != null) {
                campaign.notes().forEach(invocation::warn);
            }
            if (failures > 0) {
                invocation.warn(failures + " of the runs failed. The causes are in " + out.resolve("runs.csv") + ".");
                return ExitCode.SOFTWARE;
            }
            return ExitCode.OK;
        }
    }
}
