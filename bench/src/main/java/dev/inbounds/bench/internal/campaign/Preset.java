package dev.inbounds.bench.internal.campaign;

import dev.inbounds.core.internal.registry.Registry;
import dev.inbounds.core.lp.LpBackend;
import dev.inbounds.problems.Catalogue;
import java.util.List;
import java.util.stream.Stream;

/** The campaigns of the main job: the default solver, and the paper's methods with every LP backend that can run here. */
public enum Preset {
    /** The paper's examples. */
    QUICK(5, 100_000),
    /** The standard suite as well, with more seeds and longer runs. */
    FULL(20, 1_000_000);

    private static final List<String> EXAMPLES = List.of("drug-2", "drug-5", "fuel-control");
    private static final List<String> METHODS = List.of("default", "random-direction", "topkis-veinott", "zoutendijk");

    private final int seeds;
    private final long budget;

    Preset(int seeds, long budget) {
        this.seeds = seeds;
        this.budget = budget;
    }

    /** The plan. */
    public Campaign campaign() {
        Stream<String> problems = this == QUICK
                ? EXAMPLES.stream()
                : Stream.concat(EXAMPLES.stream(), Catalogue.standardSuite().stream());
        List<String> backends = Registry.backends().all().stream()
                .filter(backend -> Registry.obstacleTo(backend).isEmpty())
                .map(LpBackend::name)
                .toList();
        return new Campaign(
                problems.distinct().map(Catalogue.load()::resolve).toList(), METHODS, backends, budget, seeds, 1);
    }
}
