package dev.inbounds.bench.internal.campaign;

import dev.inbounds.core.Optimizer;
import dev.inbounds.core.internal.registry.Registry;
import dev.inbounds.core.problem.BadInputException;
import dev.inbounds.problems.NamedProblem;
import dev.inbounds.reports.internal.folder.RunKey;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/**
 * A plan of runs, checked before any of them starts.
 *
 * @param problems the problems, with distinct names
 * @param solvers the solvers' names
 * @param backends the LP backends' names, for the solvers that use one
 * @param budget the observations allowed in each run
 * @param seeds the number of replicates of each problem, solver and backend
 * @param baseSeed the seed from which each run's is derived
 */
public record Campaign(
        List<NamedProblem> problems,
        List<String> solvers,
        List<String> backends,
        long budget,
        int seeds,
        long baseSeed) {
    /** Refuses whatever would make runs fail or be counted twice. */
    public Campaign {
        problems = List.copyOf(problems);
        solvers = List.copyOf(solvers);
        backends = List.copyOf(backends);
        if (seeds < 1) {
            throw new BadInputException("The number of seeds is " + seeds + ". Ask for at least 1.");
        }
        requireDistinct("problem", problems.stream().map(NamedProblem::name).toList());
        requireDistinct("solver", solvers);
        requireDistinct("backend", backends);
        Optimizer.Builder checker = Optimizer.withBudget(budget);
        solvers.forEach(checker::solver);
        backends.forEach(checker::backend);
        problems.forEach(Scenery::requireScorable);
    }

    /** The number of runs. */
    public long size() {
        return (long) problems.size() * methods().size() * seeds;
    }

    /** The runs on one problem, in the order in which they are recorded. */
    Stream<RunSpec> runs(NamedProblem problem) {
        List<Method> methods = methods();
        return LongStream.range(0, (long) methods.size() * seeds).mapToObj(index -> {
            Method method = methods.get((int) (index / seeds));
            return new RunSpec(
                    new RunKey(problem.name(), method.solver(), method.backend(), budget, index % seeds + 1), baseSeed);
        });
    }

    private List<Method> methods() {
        List<Method> methods = new ArrayList<>();
        for (String solver : solvers) {
            boolean usesLp = Registry.solvers().named(solver).usesLp();
            for (String backend : usesLp ? backends : List.of(RunKey.NO_BACKEND)) {
                methods.add(new Method(solver, backend));
            }
        }
        return methods;
    }

    private static void requireDistinct(String kind, List<String> names) {
        if (names.isEmpty()) {
            throw new BadInputException("The campaign has no " + kind + ". Give at least one.");
        }
        Set<String> seen = new HashSet<>();
        for (String name : names) {
            if (!seen.add(name)) {
                throw new BadInputException("The campaign has the " + kind + " '" + name
                        + "' twice, and results are told apart by name. Drop or rename one.");
            }
        }
    }

    private record Method(String solver, String backend) {}
}
