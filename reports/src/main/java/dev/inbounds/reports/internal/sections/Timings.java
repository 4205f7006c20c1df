package dev.inbounds.reports.internal.sections;

import dev.inbounds.reports.internal.folder.Timing;
import dev.inbounds.reports.internal.text.Words;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** The JMH results, by benchmark. */
record Timings(List<Timing> all) {
    static final String SEARCH = "LineSearchBenchmark.search";
    static final String OBSERVE_ONLY = "LineSearchBenchmark.observeOnly";
    static final String BARE = "LineSearchBenchmark.bare";
    static final String TO_TARGET = "ConvergenceBenchmark.timeToTarget";
    static final String LP = "DirectionLpBenchmark.solve";
    static final String CAPTURED_LP = "DirectionLpBenchmark.captured";
    static final String FILE = "jmh.json";
    static final String ERRORS = "Errors are JMH's 99.9% intervals.";

    private static final double NOISY = 0.5;

    List<Timing> of(String... benchmarks) {
        return List.of(benchmarks).stream()
                .flatMap(name -> all.stream()
                        .filter(timing -> timing.benchmark().equals(name) && Double.isFinite(timing.nanos())))
                .toList();
    }

    /** Those with no section of their own. */
    List<Timing> others() {
        List<Timing> known = of(SEARCH, OBSERVE_ONLY, BARE, TO_TARGET, LP, CAPTURED_LP);
        return all.stream().filter(timing -> !known.contains(timing)).toList();
    }

    static Map<String, List<Timing>> group(List<Timing> timings, Function<Timing, String> key) {
        return timings.stream().collect(Collectors.groupingBy(key, LinkedHashMap::new, Collectors.toList()));
    }

    List<String> warnings() {
        List<String> warnings = new ArrayList<>();
        warn(warnings, timing -> Double.isNaN(timing.error()), "no error bar, for want of iterations");
        warn(warnings, timing -> timing.error() > NOISY * timing.nanos(), "an error above half the measured time");
        return warnings;
    }

    private void warn(List<String> warnings, Predicate<Timing> test, String fault) {
        long count = all.stream()
                .filter(timing -> Double.isFinite(timing.nanos()))
                .filter(test)
                .count();
        if (count > 0) {
            warnings.add(count + " of " + Words.count(all.size(), "JMH measurement") + (count == 1 ? " has " : " have ")
                    + fault + ". Measure for longer, on a quiet machine, before quoting them.");
        }
    }
}
