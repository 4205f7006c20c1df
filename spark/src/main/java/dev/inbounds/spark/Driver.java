package dev.inbounds.spark;

import dev.inbounds.bench.internal.campaign.Campaign;
import dev.inbounds.bench.internal.campaign.CampaignBundle;
import dev.inbounds.bench.internal.campaign.Dispatcher;
import dev.inbounds.bench.internal.plugin.Plugins;
import dev.inbounds.bench.internal.results.Environment;
import dev.inbounds.bench.internal.results.FolderLock;
import dev.inbounds.io.internal.results.Manifest;
import dev.inbounds.reports.internal.Report;
import java.io.File;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.spark.SparkContext;
import org.apache.spark.api.java.JavaSparkContext;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Option;

@Command(
        name = Driver.NAME,
        description = "Run a campaign on Apache Spark, and draw the report.",
        footer = "%nExit status: 0 done, 1 a run or Spark failed, 2 bad input.",
        sortOptions = false)
final class Driver implements Callable<Integer> {
    /** A report holds its tables in memory, at several times their size, and a driver's heap is small. */
    private static final long MOST_BYTES_TO_DRAW = 10_000_000;

    static final String NAME = "spark-submit inbounds-spark.jar";

    private static final String CLASS_PATH = "java.class.path";

    private final List<String> arguments;
    private final PrintStream log = System.err;

    @Option(names = "--config", required = true, paramLabel = "FILE.toml", description = "A campaign file.")
    private Path config = Path.of("");

    @Option(names = "--out", required = true, paramLabel = "DIR", description = "The folder for results and report.")
    private Path out = Path.of("");

    @Option(
            names = "--plugin",
            paramLabel = "FILE.jar",
            description = "A jar with your own solvers, problems or backends; repeat for more.")
    private List<Path> plugins = new ArrayList<>();

    @Option(
            names = "--timeout",
            paramLabel = "SECONDS",
            description = "Give up on a run after this long without an observation (default: the file's, or 300).")
    private @Nullable Double timeout;

    @Option(names = "--replace", description = "If DIR holds results, move them into DIR/earlier-N and go on.")
    private boolean replace;

    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            description = "Show this help.")
    boolean help;

    Driver(List<String> arguments) {
        this.arguments = arguments;
    }

    static void warn(String message) {
        System.err.println("inbounds: " + message);
    }

    @Override
    @SuppressWarnings("try") // The plug-ins act through the class loader, so the body never names them.
    public Integer call() throws IOException {
        try (Plugins unused = plugins.isEmpty() ? null : Plugins.load(plugins)) {
            CampaignBundle bundle = CampaignBundle.of(config, plugins, timeout);
            Campaign campaign = bundle.campaign();
            FolderLock.Earlier earlier = replace ? FolderLock.Earlier.REPLACE : FolderLock.Earlier.RESUME;
            try (FolderLock lock = FolderLock.of(out, manifest(campaign), earlier, log)) {
                long failures;
                try (SparkCluster cluster = new SparkCluster(bundle)) {
                    failures = Dispatcher.run(campaign, cluster, lock.folder(), log);
                }
                draw();
                return conclude(campaign, failures);
            }
        }
    }

    private void draw() throws IOException {
        if (Files.size(out.resolve("runs.csv")) + Files.size(out.resolve("progress.csv")) <= MOST_BYTES_TO_DRAW) {
            System.out.println(Report.write(out).toAbsolutePath().normalize());
        } else {
            System.out.println(out.toAbsolutePath().normalize());
            warn("The tables are complete, but too large to draw on the driver. Run: inbounds report " + out);
        }
    }

    private int conclude(Campaign campaign, long failures) {
        campaign.notes().forEach(Driver::warn);
        if (failures > 0) {
            warn(failures + " of the runs failed. The causes are in " + out.resolve("runs.csv") + ".");
            return ExitCode.SOFTWARE;
        }
        return ExitCode.OK;
    }

    /** The versions are read from the class path, where Spark's copies of our libraries would pass for ours. */
    private Manifest manifest(Campaign campaign) throws IOException {
        Stream<String> jars = Stream.concat(
                Stream.of(Driver.class, SparkContext.class)
                        .map(JavaSparkContext::jarOfClass)
                        .flatMap(Stream::of),
                plugins.stream().map(Path::toString));
        String classPath = System.setProperty(CLASS_PATH, jars.collect(Collectors.joining(File.pathSeparator)));
        try {
            return Environment.manifest(
                    arguments.stream().map(Driver::quote).collect(Collectors.joining(" ", NAME + " ", "")),
                    campaign.describe(Environment.code()));
        } finally {
            System.setProperty(CLASS_PATH, classPath);
        }
    }

    private static String quote(String argument) {
        return argument.matches("[\\w./=:,+@-]+") ? argument : "'" + argument.replace("'", "'\\''") + "'";
    }
}
