package dev.inbounds.bench.internal.jmh;

import dev.inbounds.io.internal.results.RunKey;
import java.lang.management.ManagementFactory;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.openjdk.jmh.runner.options.ChainedOptionsBuilder;
import org.openjdk.jmh.runner.options.Options;
import org.openjdk.jmh.runner.options.OptionsBuilder;

/**
 * One benchmark method with one value for each of its parameters: an entry of jmh.json.
 *
 * @param harness its class
 * @param benchmark the method's qualified name
 * @param params the values, by name
 * @param effort how long it is measured
 */
record Case(Harness harness, String benchmark, SortedMap<String, String> params, Effort effort) {
    /** A fixed heap does not resize during a measurement, and this collector leaves the other cores to the compiler. */
    private static final String[] FORK_ARGUMENTS = {"-Xms256m", "-Xmx256m", "-XX:+UseSerialGC"};

    /** The options that say where temporary files and native libraries are, or that keep a fork's output quiet. */
    private static final Pattern INHERITED = Pattern.compile(
            "(?is)-D([^=]*(te?mp\\.?dir|library\\.path)|user\\.home|sun\\.misc\\.unsafe\\.memory\\.access)=.*");

    /** The system property that tells a fork its number, from 1. */
    static final String FORK = "inbounds.fork";

    /** The parameter's value, or "" if the case has no such parameter. */
    String param(String name) {
        return params.getOrDefault(name, "");
    }

    boolean solvesNoLp() {
        return param("backend").equals(RunKey.NO_BACKEND);
    }

    Case with(String name, String value) {
        SortedMap<String, String> more = new TreeMap<>(params);
        more.put(name, value);
        return new Case(harness, benchmark, more, effort);
    }

    /** Such as {@code DirectionLpBenchmark.solve backend=ojalgo size=10x5}. */
    String label() {
        int classStart = benchmark.lastIndexOf('.', benchmark.lastIndexOf('.') - 1) + 1;
        return benchmark.substring(classStart)
                + params.entrySet().stream().map(param -> " " + param).collect(Collectors.joining());
    }

    /** A fork's JVM options, given this JVM's. The others are left behind, since they could change a timing. */
    static List<String> forkArguments(List<String> own) {
        return Stream.concat(Stream.of(FORK_ARGUMENTS), own.stream().filter(INHERITED.asMatchPredicate()))
                .toList();
    }

    /** The options for one of its forks. */
    Options options(int fork) {
        ChainedOptionsBuilder options = new OptionsBuilder()
                .include("^" + Pattern.quote(benchmark) + "$")
                .jvmArgs(forkArguments(ManagementFactory.getRuntimeMXBean().getInputArguments())
                        .toArray(String[]::new))
                .jvmArgsAppend("-D" + FORK + "=" + fork)
                .forks(1)
                .threads(1)
                // Synchronising makes calls outside the measurement, which event counters would include.
                .syncIterations(false)
                .shouldFailOnError(true);
        for (Map.Entry<String, String> param : params.entrySet()) {
            options.param(param.getKey(), param.getValue());
        }
        effort.applyTo(options);
        return options.build();
    }
}
