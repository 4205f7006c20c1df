package dev.inbounds.core.internal.search.step;

import dev.inbounds.core.internal.search.domain.Domain;
import dev.inbounds.core.internal.search.observations.Observations;
import dev.inbounds.core.internal.search.observations.Table;
import dev.inbounds.core.internal.search.surrogate.Surrogate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/** A surrogate for each output of a run. */
final class Surrogates {
    private final Observations data;
    private final List<Surrogate> byOutput = new ArrayList<>();

    Surrogates(Observations data, Domain domain, Surrogate.Factory factory) {
        this.data = data;
        byOutput.add(factory.over(data.losses(), domain, OptionalDouble.empty()));
        for (int i = 0; i < data.noisyCount(); i++) {
            byOutput.add(factory.over(data.outputs().get(i + 1), domain, OptionalDouble.of(data.limit(i))));
        }
    }

    Posteriors fit(Domain observable, double[] centre) {
        List<ConstraintSurrogate> constraints = new ArrayList<>();
        for (int i = 0; i < data.noisyCount(); i++) {
            double limit = data.limit(i);
            fit(i + 1, centre).ifPresent(output -> constraints.add(ConstraintSurrogate.of(output, limit)));
        }
        return new Posteriors(observable, fit(0, centre), constraints);
    }

    private Optional<OutputPosterior> fit(int output, double[] centre) {
        Table table = data.outputs().get(output);
        return table.varies()
                ? Optional.of(
                        new OutputPosterior(output, table, byOutput.get(output).fit(centre)))
                : Optional.empty();
    }
}
