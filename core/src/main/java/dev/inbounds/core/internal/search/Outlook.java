package dev.inbounds.core.internal.search;

import dev.inbounds.core.internal.minimise.Narrowed;
import dev.inbounds.core.internal.model.Fitter;
import dev.inbounds.core.internal.model.Table;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * The fits of one round, all about one centre. Something whose observations all agree has none.
 *
 * @param open the feasible set, less the region in which observations fail
 * @param loss the objective's
 * @param caps the noisy constraints'
 */
record Outlook(Narrowed open, Optional<Forecast> loss, List<Cap> caps) {
    /** The cap of the noisy constraint with this index. */
    Optional<Cap> cap(int index) {
        return caps.stream().filter(cap -> cap.forecast().output() == index + 1).findFirst();
    }

    /** Fits outlooks to data as they grow. */
    static final class Source {
        private final Data data;
        private final List<Fitter> fitters = new ArrayList<>();

        Source(Data data, int dimension) {
            this.data = data;
            fitters.add(new Fitter(data.losses(), dimension));
            for (int i = 0; i < data.noisyCount(); i++) {
                fitters.add(new Fitter(data.outputs().get(i + 1), dimension, OptionalDouble.of(data.limit(i))));
            }
        }

        Outlook fit(Narrowed open, double[] centre) {
            List<Cap> caps = new ArrayList<>();
            for (int i = 0; i < data.noisyCount(); i++) {
                double limit = data.limit(i);
                forecast(i + 1, centre).ifPresent(forecast -> caps.add(Cap.of(forecast, limit)));
            }
            return new Outlook(open, forecast(0, centre), caps);
        }

        private Optional<Forecast> forecast(int output, double[] centre) {
            Table table = data.outputs().get(output);
            return table.varies()
                    ? Optional.of(
                            new Forecast(output, table, fitters.get(output).fit(centre)))
                    : Optional.empty();
        }
    }
}
