package dev.inbounds.bench.internal.campaign;

import dev.inbounds.core.Optimizer;
import dev.inbounds.core.internal.random.Seeds;
import dev.inbounds.reports.internal.folder.RunKey;

/**
 * All that decides a run, besides the problem that it names.
 *
 * @param key the run's coordinates
 * @param baseSeed the campaign's seed
 */
record RunSpec(RunKey key, long baseSeed) {
    /** The backend is left out, so that backends meet the same noise and are compared in pairs. */
    long streamSeed() {
        return Seeds.derive(
                baseSeed, key.problem(), key.solver(), Long.toString(key.budget()), Long.toString(key.seed()));
    }

    Optimizer optimizer() {
        Optimizer.Builder builder =
                Optimizer.withBudget(key.budget()).seed(streamSeed()).solver(key.solver());
        if (!key.backend().equals(RunKey.NO_BACKEND)) {
            builder.backend(key.backend());
        }
        return builder.allowInfeasible().build();
    }
}
