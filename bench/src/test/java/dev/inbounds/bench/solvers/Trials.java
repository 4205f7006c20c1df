package dev.inbounds.bench.solvers;

import static org.assertj.core.api.Assertions.assertThat;

import dev.inbounds.problems.Catalogue;
import dev.inbounds.problems.NamedProblem;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.LongStream;

/** The default solver's runs with the seeds 1 to 21, kept by problem name and budget so that tests share them. */
final class Trials {
    private static final int SEEDS = 21;
    private static final Map<String, List<Trial>> KEPT = new HashMap<>();

    private Trials() {}

    static List<NamedProblem> standardSuite() {
        return Catalogue.standardSuite().stream().map(Catalogue.load()::resolve).toList();
    }

    static List<Trial> of(NamedProblem named, long budget) {
        return of(named, budget, SEEDS);
    }

    /** Whichever test asks, it fails if a run left the feasible set. */
    static synchronized List<Trial> of(NamedProblem named, long budget, int seeds) {
        String key = named.name() + " at " + budget + " with " + seeds + " seeds";
        List<Trial> trials = KEPT.computeIfAbsent(
                key,
                unused -> LongStream.rangeClosed(1, seeds)
                        .parallel()
                        .mapToObj(seed -> Trial.run(named, budget, seed))
                        .toList());
        assertThat(trials).as("%s stays feasible", key).allMatch(trial -> trial.infeasible() == 0);
        return trials;
    }

    static List<Trial> pooled(List<NamedProblem> problems, long budget) {
        return problems.stream().flatMap(named -> of(named, budget).stream()).toList();
    }

    /** The median gap, floored at 1e-5 like every published figure. */
    static double gap(NamedProblem named, long budget) {
        return Math.max(1e-5, median(of(named, budget), Trial::gap));
    }

    static double meanGap(List<NamedProblem> problems, long budget) {
        return Gaps.geometricMean(
                problems.stream().mapToDouble(named -> gap(named, budget)).toArray());
    }

    static double median(List<Trial> trials, ToDoubleFunction<Trial> figure) {
        return trials.stream().mapToDouble(figure).sorted().toArray()[trials.size() / 2];
    }
}
