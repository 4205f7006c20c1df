package dev.inbounds.bench.internal.jmh;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.inbounds.core.internal.registry.Registry;
import dev.inbounds.core.lp.LpBackend;
import dev.inbounds.core.problem.BadInputException;
import dev.inbounds.io.internal.results.FileOutput;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.openjdk.jmh.results.BenchmarkResult;
import org.openjdk.jmh.results.Result;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.results.format.ResultFormatFactory;
import org.openjdk.jmh.results.format.ResultFormatType;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.format.OutputFormatFactory;
import org.openjdk.jmh.runner.options.VerboseMode;

/** A choice of JMH cases, each run in JVMs of its own, with the results in one file. Immutable. */
public final class JmhSuite {
    private final List<Case> cases;

    JmhSuite(List<Case> cases) {
        this.cases = List.copyOf(cases);
    }

    /** The preset's cases, within the user's selection. */
    public static JmhSuite of(JmhPreset preset, Selection chosen) {
        return new JmhSuite(preset.candidates().stream()
                .filter(one -> chosen.admits(one) && preset.includes(one, chosen))
                .toList());
    }

    /** Every case, at length. */
    public static JmhSuite all() {
        return of(JmhPreset.ALL, Selection.ANY);
    }

    /** The cases of {@link #all} that the patterns pick. */
    public static JmhSuite matching(String patterns) {
        return matching(patterns, JmhPreset.ALL, Selection.ANY);
    }

    /**
     * The cases in which one of some regular expressions, with commas between, is found: in the method's qualified name,
     * as with JMH itself, or in a label such as {@code DirectionLpBenchmark.solve backend=ojalgo size=10x5}. A pattern
     * picks among the preset's cases, or among all if it matches none of those.
     *
     * @throws BadInputException if a pattern is malformed or matches nothing
     */
    public static JmhSuite matching(String patterns, JmhPreset preset, Selection chosen) {
        List<Case> all = preset.candidates();
        Set<Case> picked = new LinkedHashSet<>();
        // A comma inside brackets, as in x{1,2}, is the pattern's own.
        List<String> each = Stream.of(patterns.split(",(?![^\\[{(]*[\\]})])\\s*"))
                .filter(pattern -> !pattern.isEmpty() || patterns.isEmpty())
                .toList();
        for (String pattern : each) {
            List<Case> found =
                    found(pattern, all).stream().filter(chosen::admits).toList();
            if (found.isEmpty()) {
                throw new BadInputException("The pattern '" + pattern + "' matches no benchmark of the chosen problems,"
                        + " solvers and backends. One that it matches is "
                        + found(pattern, all).get(0).label() + ". Add those names, or change the pattern.");
            }
            List<Case> usual =
                    found.stream().filter(one -> preset.includes(one, chosen)).toList();
            picked.addAll(usual.isEmpty() ? found : usual);
        }
        if (picked.isEmpty()) {
            throw unmatched(patterns, all);
        }
        return new JmhSuite(List.copyOf(picked));
    }

    private static List<Case> found(String pattern, List<Case> all) {
        Pattern wanted;
        try {
            wanted = Pattern.compile(pattern);
        } catch (PatternSyntaxException e) {
            throw new BadInputException(
                    "The pattern '" + pattern + "' is not a regular expression: " + e.getDescription()
                            + ". Give part of a name, such as DirectionLpBenchmark.",
                    e);
        }
        List<Case> found = all.stream()
                .filter(one -> Stream.of(one.benchmark(), one.label()).anyMatch(wanted.asPredicate()))
                .toList();
        if (found.isEmpty()) {
            throw unmatched(pattern, all);
        }
        return found;
    }

    private static BadInputException unmatched(String pattern, List<Case> all) {
        String names =
                all.stream().map(one -> one.label().split(" ", 2)[0]).distinct().collect(Collectors.joining(", "));
        return new BadInputException(
                "No benchmark matches the pattern '" + pattern + "'. Give part of one of: " + names + ".");
    }

    List<Case> cases() {
        return cases;
    }

    /**
     * Runs the cases, printing a line for each fork, and then writes the results in JMH's JSON format. All first forks
     * run before any second one, so that a drift in the machine's speed widens the errors and favours no case.
     *
     * @throws IllegalStateException if a case fails; no file is written, as part of a comparison would mislead
     */
    public void run(Path jmhJson, PrintStream progress) throws IOException {
        Path folder = jmhJson.toAbsolutePath().getParent();
        if (folder != null && !Files.isDirectory(folder)) {
            Files.createDirectories(folder);
        }
        for (LpBackend backend : Registry.backends().all()) {
            Registry.obstacleTo(backend)
                    .ifPresent(reason -> progress.println("JMH skips " + backend.name() + ": " + reason));
        }
        excuseMissingLocks(progress);
        Map<Case, List<BenchmarkResult>> forks = new LinkedHashMap<>();
        int total = cases.stream().mapToInt(one -> one.effort().forks()).sum();
        int done = 0;
        for (int fork = 1; done < total; fork++) {
            for (Case one : cases) {
                if (fork <= one.effort().forks()) {
                    RunResult result = measure(one, fork);
                    forks.computeIfAbsent(one, unused -> new ArrayList<>()).addAll(result.getBenchmarkResults());
                    done++;
                    progress.println("JMH " + done + "/" + total + " " + one.label() + ", fork " + fork + ": "
                            + summary(result));
                }
            }
        }
        write(forks.values(), jmhJson);
    }

    /** JMH locks a file in the temporary folder, and stops if it cannot. It reads the property at its first run. */
    private static void excuseMissingLocks(PrintStream progress) throws IOException {
        Path probe = Files.createTempFile("inbounds", ".lock");
        try (FileChannel channel =
                FileChannel.open(probe, StandardOpenOption.WRITE, StandardOpenOption.DELETE_ON_CLOSE)) {
            channel.tryLock();
        } catch (IOException e) {
            System.setProperty("jmh.ignoreLock", "true");
            progress.println("Warning: files in " + probe.getParent() + " cannot be locked (" + e.getMessage()
                    + "). Going on without a lock: run no other JMH on this machine meanwhile.");
        }
    }

    private static void write(Collection<List<BenchmarkResult>> cases, Path jmhJson) throws IOException {
        List<RunResult> results = cases.stream()
                .map(forks -> new RunResult(forks.get(0).getParams(), forks))
                .toList();
        ByteArrayOutputStream json = new ByteArrayOutputStream();
        ResultFormatFactory.getInstance(ResultFormatType.JSON, printTo(json)).writeOut(results);
        ObjectMapper mapper = new ObjectMapper();
        JsonNode entries = mapper.readTree(json.toByteArray());
        // JMH was asked for one fork at a time, and would say that there was only one.
        for (JsonNode entry : entries) {
            ((ObjectNode) entry).put("forks", entry.at("/primaryMetric/rawData").size());
        }
        FileOutput.write(jmhJson, mapper.writerWithDefaultPrettyPrinter().writeValueAsBytes(entries));
    }

    private static RunResult measure(Case one, int fork) {
        ByteArrayOutputStream log = new ByteArrayOutputStream();
        try {
            return new Runner(
                            one.options(fork),
                            OutputFormatFactory.createFormatInstance(printTo(log), VerboseMode.NORMAL))
                    .runSingle();
        } catch (RunnerException e) {
            // What went wrong in a fork is told only in the log.
            throw new IllegalStateException(
                    one.label() + " failed: " + e.getMessage() + "\n" + log.toString(StandardCharsets.UTF_8), e);
        }
    }

    private static String summary(RunResult result) {
        Result<?> time = result.getPrimaryResult();
        String score = String.format(Locale.ROOT, "%.2f %s", time.getScore(), time.getScoreUnit());
        Result<?> missed = result.getSecondaryResults().get("missed");
        Result<?> runs = result.getSecondaryResults().get("runs");
        return missed == null || runs == null
                ? score
                : String.format(Locale.ROOT, "%s, %.0f of %.0f missed", score, missed.getScore(), runs.getScore());
    }

    private static PrintStream printTo(ByteArrayOutputStream buffer) {
        return new PrintStream(buffer, true, StandardCharsets.UTF_8);
    }
}
