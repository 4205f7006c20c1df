package dev.inbounds.bench.internal.jmh;

import dev.inbounds.core.Optimizer;
import dev.inbounds.core.internal.registry.Registry;
import dev.inbounds.core.lp.LpBackend;
import dev.inbounds.core.problem.BadInputException;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import java.util.stream.Collectors;
import java.util.stream.Stream;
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
    private static final String LINE_SEARCH = "LineSearchBenchmark";
    private static final String DIRECTION_LP = "DirectionLpBenchmark";
    private static final String ROUND = "RoundBenchmark";
    private static final String CONVERGENCE = "ConvergenceBenchmark";

    /** A fork for each backend at each size does not fit the main job, so only these are timed at all of its sizes. */
    private static final Set<String> QUICK_AT_EVERY_SIZE = Set.of("builtin", "commons-math", "ojalgo");

    private static final Set<String> QUICK_FOR_EVERY_BACKEND = Set.of("20x41");

    private final List<Case> cases;

    JmhSuite(List<Case> cases) {
        this.cases = List.copyOf(cases);
    }

    /**
     * The main job's cases. A fork costs about a second and then its warm-up, while an iteration costs only its length,
     * so each case has one fork and many short iterations. The campaign compares whole runs by backend.
     */
    public static JmhSuite quick() {
        Map<String, List<String>> sizes =
                Map.of("size", List.of("2x3", "10x5", "20x41"), "variables", List.of("5", "20"));
        return of(
                Cases.of(LINE_SEARCH, new Effort(1, 16, 24, 50, true), Map.of()),
                Cases.of(DIRECTION_LP, new Effort(1, 8, 20, 25, true), sizes).stream()
                        .filter(one -> QUICK_AT_EVERY_SIZE.contains(one.params().getOrDefault("backend", ""))
                                || QUICK_FOR_EVERY_BACKEND.contains(one.params().getOrDefault("size", "")))
                        .toList(),
                Cases.of(
                        CONVERGENCE,
                        new Effort(1, 16, 20, 50, false),
                        Map.of(
                                "problem",
                                List.of("drug-2", "fuel-control"),
                                "backend",
                                usualBackend(),
                                "target",
                                List.of("0.1"))),
                Cases.of(ROUND, new Effort(1, 20, 20, 50, false), Map.of("problem", List.of("drug-5"))));
    }

    /** The long job's cases: every LP size and backend, but whole runs by backend on one problem only. */
    public static JmhSuite full() {
        Effort wholeRuns = new Effort(1, 3, 6, 500, false);
        return of(
                Cases.of(LINE_SEARCH, new Effort(3, 4, 8, 250, true), Map.of()),
                Cases.of(DIRECTION_LP, new Effort(2, 4, 8, 100, true), Map.of()),
                Stream.concat(
                                Cases.of(CONVERGENCE, wholeRuns, Map.of("backend", usualBackend())).stream(),
                                Cases.of(
                                        CONVERGENCE,
                                        wholeRuns,
                                        Map.of("problem", List.of("drug-5"), "target", List.of("0.1")))
                                        .stream())
                        .distinct()
                        .sorted(Comparator.comparing(one -> one.params().getOrDefault("problem", "")))
                        .toList(),
                Cases.of(ROUND, new Effort(2, 4, 4, 500, false), Map.of()));
    }

    private static List<String> usualBackend() {
        return List.of(Optimizer.withBudget(1).build().backend().name());
    }

    /** Every case, at length. Convergence has one fork, as a second would repeat the seeds of the first. */
    public static JmhSuite all() {
        return of(
                Cases.of(LINE_SEARCH, new Effort(4, 4, 6, 500, true), Map.of()),
                Cases.of(DIRECTION_LP, new Effort(3, 6, 8, 250, true), Map.of()),
                Cases.of(CONVERGENCE, new Effort(1, 3, 8, 1000, false), Map.of()),
                Cases.of(ROUND, new Effort(2, 4, 6, 500, false), Map.of()));
    }

    private static JmhSuite of(
            List<Case> lineSearch, List<Case> directionLp, List<Case> convergence, List<Case> round) {
        return new JmhSuite(Stream.of(lineSearch, directionLp, convergence, round)
                .flatMap(List::stream)
                .toList());
    }

    /**
     * The cases of {@link #all} in which a regular expression is found: in the method's qualified name, as with JMH
     * itself, or in a label such as {@code DirectionLpBenchmark.solve backend=ojalgo size=10x5}.
     *
     * @throws BadInputException if the pattern is malformed or matches nothing
     */
    public static JmhSuite matching(String pattern) {
        Pattern wanted;
        try {
            wanted = Pattern.compile(pattern);
        } catch (PatternSyntaxException e) {
            throw new BadInputException(
                    "The pattern '" + pattern + "' is not a regular expression: " + e.getDescription()
                            + ". Give part of a name, such as " + DIRECTION_LP + ".",
                    e);
        }
        List<Case> all = all().cases;
        List<Case> found = all.stream()
                .filter(one -> Stream.of(one.benchmark(), one.label()).anyMatch(wanted.asPredicate()))
                .toList();
        if (found.isEmpty()) {
            String names = all.stream()
                    .map(one -> one.label().split(" ", 2)[0])
                    .distinct()
                    .collect(Collectors.joining(", "));
            throw new BadInputException(
                    "No benchmark matches the pattern '" + pattern + "'. Give part of one of: " + names + ".");
        }
        return new JmhSuite(found);
    }

    List<Case> cases() {
        return cases;
    }

    /**
     * Runs the cases, printing a line for each, and then writes the results in JMH's JSON format.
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
        List<RunResult> results = new ArrayList<>();
        for (Case one : cases) {
            RunResult result = measure(one);
            results.add(result);
            progress.println("JMH " + results.size() + "/" + cases.size() + " " + one.label() + ": " + summary(result));
        }
        ByteArrayOutputStream json = new ByteArrayOutputStream();
        ResultFormatFactory.getInstance(ResultFormatType.JSON, printTo(json)).writeOut(results);
        Files.write(jmhJson, json.toByteArray());
    }

    private static RunResult measure(Case one) {
        ByteArrayOutputStream log = new ByteArrayOutputStream();
        try {
            return new Runner(one.options(), OutputFormatFactory.createFormatInstance(printTo(log), VerboseMode.NORMAL))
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
