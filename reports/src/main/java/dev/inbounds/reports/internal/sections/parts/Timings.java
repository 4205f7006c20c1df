package dev.inbounds.reports.internal.sections.parts;

import dev.inbounds.io.internal.results.Timing;
import dev.inbounds.io.internal.text.Words;
import dev.inbounds.reports.internal.stats.Interval;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** The JMH results, by benchmark. */
public record Timings(List<Timing> all) {
    public static final String SEARCH = "LineSearchBenchmark.search";
    public static final String OBSERVE_ONLY = "LineSearchBenchmark.observeOnly";
    public static final String BARE = "LineSearchBenchmark.bare";
    public static final String TO_TARGET = "ConvergenceBenchmark.timeToTarget";
    public static final String LP = "DirectionLpBenchmark.solve";
    public static final String CAPTURED_LP = "DirectionLpBenchmark.captured";
    public static final String FILE = "jmh.json";
    public static final String ERRORS =
            "Errors are 95% intervals over the means of separate JVMs (forks). One fork gives none.";

    private static final double NOISY = 0.5;

    public List<Timing> of(String... benchmarks) {
        return List.of(benchmarks).stream()
                .flatMap(name -> all.stream()
                        .filter(timing -> timing.benchmark().equals(name) && Double.isFinite(timing.nanos())))
                .toList();
    }

    /** Those with no section of their own. */
    public List<Timing> others() {
        List<Timing> known = of(SEARCH, OBSERVE_ONLY, BARE, TO_TARGET, LP, CAPTURED_LP);
        return all.stream().filter(timing -> !known.contains(timing)).toList();
    }

    public static Map<String, List<Timing>> group(List<Timing> timings, Function<Timing, String> key) {
        return timings.stream().collect(Collectors.groupingBy(key, LinkedHashMap::new, Collectors.toList()));
    }

    /** The ratio of two times with the errors of both, or unknown if either has none. */
    public static Interval ratio(Timing timing, Timing other) {
        double factor = timing.ratioErrorFactor(other);
        double ratio = timing.nanos() / other.nanos();
        return Double.isNaN(factor) ? Interval.UNKNOWN : new Interval(ratio, ratio / factor, ratio * factor);
    }

    public List<String> warnings() {
        List<String> warnings = new ArrayList<>();
        warn(
                warnings,
                timing -> timing.forks().size() < 2,
                "a single fork, so the error between JVMs is unknown, and no ranking or ratio is drawn from such a time.");
        warn(
                warnings,
                timing -> timing.error() > NOISY * timing.nanos(),
                "an error above half the measured time. Measure with more forks (inbounds jmh), on a quiet machine, before quoting such a time.");
        return warnings;
    }

    private void warn(List<String> warnings, Predicate<Timing> test, String fault) {
        long count = all.stream()
                .filter(timing -> Double.isFinite(timing.nanos()))
                .filter(test)
                .count();
        if (count > 0) {
            warnings.add(count + " of " + Words.count(all.size(), "JMH measurement") + (count == 1 ? " has " : " have ")
                    + fault);
        }
    }
}
