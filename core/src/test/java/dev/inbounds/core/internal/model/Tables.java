package dev.inbounds.core.internal.model;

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

    public static Model fit(Table table) {
        return new Fitter(table, 2).fit(MIDDLE);
    }
}
