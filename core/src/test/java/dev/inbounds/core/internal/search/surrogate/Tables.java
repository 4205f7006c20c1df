package dev.inbounds.core.internal.search.surrogate;

import dev.inbounds.core.internal.minimise.PlainSet;
import dev.inbounds.core.internal.search.domain.ContinuousDomain;
import dev.inbounds.core.internal.search.observations.Table;
import dev.inbounds.core.internal.search.parameters.Parameters;
import dev.inbounds.core.internal.search.surrogate.polynomial.PolynomialSurrogate;
import java.util.OptionalDouble;
import java.util.SplittableRandom;
import java.util.function.ToDoubleBiFunction;

/** Tables of observations spread evenly over the unit square. */
public final class Tables {
    public static final double[] MIDDLE = {0.5, 0.5};

    private Tables() {}

    public static Table onSquare(int sites, int replicates, ToDoubleBiFunction<double[], SplittableRandom> loss) {
        SplittableRandom random = new SplittableRandom(1);
        Table table = new Table();
        for (int k = 0; k < sites; k++) {
            double[] x = k == 0 ? MIDDLE : random.doubles(2).toArray();
            for (int r = 0; r < replicates; r++) {
                table.add(x, loss.applyAsDouble(x, random));
            }
        }
        return table;
    }

    public static Posterior fit(Table table) {
        return PolynomialSurrogate.with(Parameters.DEFAULTS)
                .over(table, ContinuousDomain.of(PlainSet.box(2)), OptionalDouble.empty())
                .fit(MIDDLE);
    }
}
