package dev.inbounds.bench.internal.jmh;

import dev.inbounds.core.internal.registry.Registry;
import dev.inbounds.core.lp.LpBackend;
import dev.inbounds.core.solver.Solver;
import dev.inbounds.io.internal.results.RunKey;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.openjdk.jmh.runner.BenchmarkList;
import org.openjdk.jmh.runner.BenchmarkListEntry;
import org.openjdk.jmh.runner.format.OutputFormat;
import org.openjdk.jmh.runner.format.OutputFormatFactory;
import org.openjdk.jmh.runner.options.VerboseMode;

/** Expands a harness into its cases. Solvers and backends come from the registry, other values from the harness. */
final class Cases {
    private static final String SOLVER = "solver";
    private static final String BACKEND = "backend";

    private Cases() {}

    /** The backends that can run here, in class-path order. */
    static List<String> backends() {
        return Registry.backends().all().stream()
                .filter(backend -> Registry.obstacleTo(backend).isEmpty())
                .map(LpBackend::name)
                .toList();
    }

    /** Every case of the harness. */
    static List<Case> of(Harness harness, Effort effort) {
        Registry<Solver> solvers = Registry.solvers();
        Map<String, List<String>> values = new HashMap<>();
        // The campaign compares the baselines. Timing them too would take the main job past its five minutes.
        values.put(
                SOLVER,
                solvers.all().stream()
                        .filter(solver -> !solver.mayObserveOutside())
                        .map(Solver::name)
                        .toList());
        values.put(BACKEND, backends());
        OutputFormat silent = OutputFormatFactory.createFormatInstance(System.err, VerboseMode.SILENT);
        return BenchmarkList.defaultList().getAll(silent, List.of()).stream()
                .filter(method -> harness.isClass(method.getUserClassQName()))
                .flatMap(method -> combinations(harness, method, effort, values))
                .map(one -> solvesNoLp(one, solvers) ? one.with(BACKEND, RunKey.NO_BACKEND) : one)
                .distinct()
                // Cases that are compared run one after another, so a machine's drift falls on them alike.
                .sorted(Comparator.comparing(one -> one.param("problem")))
                .toList();
    }

    private static Stream<Case> combinations(
            Harness harness, BenchmarkListEntry method, Effort effort, Map<String, List<String>> values) {
        Map<String, String[]> declared = method.getParams().orElse(Map.of());
        Stream<Case> cases = Stream.of(new Case(harness, method.getUsername(), new TreeMap<>(), effort));
        // Backends vary fastest, for the same reason.
        for (Map.Entry<String, String[]> param :
                new TreeMap<>(declared).descendingMap().entrySet()) {
            List<String> choices = values.getOrDefault(param.getKey(), List.of(param.getValue()));
            cases = cases.flatMap(one -> choices.stream().map(value -> one.with(param.getKey(), value)));
        }
        return cases;
    }

    private static boolean solvesNoLp(Case one, Registry<Solver> solvers) {
        String solver = one.params().get(SOLVER);
        return solver != null && !solvers.named(solver).usesLp();
    }
}
